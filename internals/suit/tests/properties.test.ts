import fc from '../../testing/properties';
import { AWKWARD } from './everyKey';
import { createProject } from './project';

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 8 }),
  fc.constantFrom(AWKWARD, 'payload is text'),
);
const json = fc.oneof(
  text,
  fc.constantFrom(null, true, 0, [], {}, JSON.parse('{ "__proto__": [null, 1] }')),
  // Through text, as in the file: that is where -0 becomes 0.
  fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value))),
);

const PAYLOAD = { a: 'part a', b: { c: 'part c' }, items: ['first'] };
const FROM_PAYLOAD = new Map<unknown, unknown>([
  ['payload', PAYLOAD],
  ['payload.a', 'part a'],
  ['payload.b', { c: 'part c' }],
  ['payload.b.c', 'part c'],
  ['payload.items[0]', 'first'],
]);

const some = (names, value) =>
  fc.record(Object.fromEntries(names.map((name) => [name, value])), { requiredKeys: [] });

function sagaTo(others) {
  const policy = fc.constantFrom(
    {},
    { policy: 'every' },
    { policy: 'leading' },
    { policy: 'debounce', ms: 9 },
    { policy: 'throttle', ms: 9 },
  );
  if (others.length === 0) return policy;
  const other = fc.constantFrom(...others);
  const url = fc.constantFrom(
    '/a`b\\$',
    '/api/{payload.a}?q={payload.q}',
    'https://host.test/{payload}',
  );
  const ending = fc.record(
    { onSuccess: other, onFail: other, cancelOn: other, url },
    { requiredKeys: ['onSuccess', 'onFail'] },
  );
  return fc.tuple(policy, ending).map((parts) => Object.assign({}, ...parts));
}

function actionOf(fields, others) {
  const set = some(fields, fc.oneof(json, fc.constantFrom(...FROM_PAYLOAD.keys())));
  const effect = fc.oneof(
    { weight: 4, arbitrary: fc.record({ set }) },
    fc.constantFrom({}, { customFunction: true }),
  );
  const rest = fc.record(
    {
      describe: text,
      payload: fc.boolean(),
      passAsProp: fc.boolean(),
      saga: fc.oneof(fc.boolean(), sagaTo(others)),
    },
    { requiredKeys: [] },
  );
  return fc.tuple(effect, rest).map((parts) => Object.assign({}, ...parts));
}

// Among the names are some that the generated code uses for things of its own.
const reducerOf = (actionNames) =>
  fc
    .tuple(some(['data', 'is_open', '_id', 'default', 'length'], json), fc.subarray(actionNames))
    .chain(([initialState, names]) => {
      const entry = (name) => [
        name,
        actionOf(
          Object.keys(initialState),
          names.filter((other) => other !== name),
        ),
      ];
      return fc.record({
        describe: text,
        mapToContainer: fc.boolean(),
        initialState: fc.constant(initialState),
        actions: fc.record(Object.fromEntries(names.map(entry))),
      });
    });

const suit = fc.record(
  {
    orders: reducerOf(['put', 'loadURL2', 'state', 'error']),
    action: reducerOf(['call', 'dispatch', 'payload']),
  },
  { requiredKeys: ['orders'] },
);

// Sampled, not asserted one by one, so that one run of the compiler covers them all.
const suits = fc.sample(suit, 25);
const project = createProject(
  Object.fromEntries(suits.map((each, i) => [`Random${i}/suit.json`, each])),
);

describe('random valid suit files', () => {
  let outcome;
  beforeAll(async () => {
    outcome = await project.up();
  });

  it('give code that compiles, and that a second run leaves alone', async () => {
    expect(outcome.mistakes).toEqual([]);
    expect(project.typeErrors()).toEqual([]);
    expect((await project.up()).changes).toEqual([]);
  });

  it.each([...suits.entries()])('give a reducer that does what file %i says', (index, file) => {
    const load = (name) => jest.requireActual(project.pathOf(`Random${index}/${name}.ts`));
    const reducer = load('reducer').default;
    const steps = Object.entries(file).flatMap(([owner, { actions }]) =>
      Object.entries(actions).map(([name, { set = {} }]) => ({ owner, name, set })),
    );
    const plain = (state) =>
      state
        .toSeq()
        .map((slice) => slice.toObject())
        .toObject();

    fc.assert(
      fc.property(fc.shuffledSubarray([...steps, ...steps]), (sequence) => {
        const expected = Object.fromEntries(
          Object.entries(file).map(([name, each]) => [name, { ...each.initialState }]),
        );
        let state = reducer(undefined, { type: 'other' });

        for (const { owner, name, set } of sequence) {
          state = reducer(state, load('actions')[name](PAYLOAD));
          for (const [field, value] of Object.entries(set)) {
            expected[owner][field] = FROM_PAYLOAD.get(value) ?? value;
          }
        }
        expect(JSON.stringify(plain(state))).toBe(JSON.stringify(expected));
      }),
      { numRuns: 20 },
    );
  });
});
