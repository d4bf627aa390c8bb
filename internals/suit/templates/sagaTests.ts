import { lines, quote } from '../../generators/format';
import { actionsOf, named, piecesOf, type Suit } from '../model';
import { forAction } from '../naming';
import { outcomesOf, sagasOf, sendsBody, type SagaAction } from './saga';
import { sampleAction, sampleOf } from './sample';
import { literal, paragraphs } from './text';

const HARNESS = `/** Runs the sagas on \`incoming\`, with \`answer\` standing in for \`work\` and taking a moment. */
  async function runSagas(work, incoming, answer = () => 'the result') {
    const run = { started: [], finished: 0, dispatched: [] };
    function* fn(...args) {
      run.started.push(args);
      yield* delay(1);
      run.finished += 1;
      return answer();
    }
    const standIn = (next) => (effect) =>
      next(effect.payload?.fn === work ? { ...effect, payload: { ...effect.payload, fn } } : effect);

    jest.useFakeTimers();
    const channel = stdChannel();
    const dispatch = (action) => run.dispatched.push(action);
    runSaga({ channel, dispatch, effectMiddlewares: [standIn] }, suitSaga);
    incoming.forEach(channel.put);
    await jest.runAllTimersAsync();
    return run;
  }`;

/** Of three actions in a row, how many start the work and how many see it finish. */
const POLICIES = {
  latest: ['finishes only the latest', 3, 1],
  every: ['finishes every one', 3, 3],
  leading: ['starts only the first', 1, 1],
  debounce: ['starts only the last', 1, 1],
  throttle: ['starts the first and the last', 2, 2],
} as const;

/** As the generated saga writes a value into its URL. */
const urlPart = (value: unknown) => encodeURIComponent(String(value));

function expectedArguments(action: SagaAction) {
  const { url, method } = action.saga;
  if (!url) return 'action';
  const address = piecesOf(url).map((piece) =>
    typeof piece === 'string' ? piece : urlPart(sampleOf(action, piece)),
  );
  const options = {
    ...(method && { method }),
    ...(sendsBody(action) && { body: sampleOf(action) }),
  };
  return `${quote(address.join(''))}, ${literal(options)}, expect.any(AbortSignal)`;
}

function testsOf(action: SagaAction, suit: Suit) {
  const { url, policy = 'latest', cancelOn } = action.saga;
  const work = url ? 'fetchJson' : forAction(action.name).worker;
  const [outcomes, canceller] = [outcomesOf(action, suit), named(actionsOf(suit), cancelOn)];
  const [title, started, finished] = POLICIES[policy];
  const ending = ({ name, hasPayload }: { name: string; hasPayload: boolean }, payload: string) =>
    `expect(dispatched).toEqual([actions.${name}(${hasPayload ? payload : ''})]);`;

  const tests = [
    lines(
      `it('${url ? 'fetches its URL' : 'calls its worker'}${outcomes ? `, and ends in ${outcomes.success.name}` : ''}', async () => {`,
      `const { started${outcomes ? ', dispatched' : ''} } = await runSagas(${work}, [action]);`,
      `expect(started).toEqual([[${expectedArguments(action)}]]);`,
      outcomes && ending(outcomes.success, "'the result'"),
      '});',
    ),
    !!outcomes &&
      `it('ends in ${outcomes.failure.name} on an error', async () => {
        const { dispatched } = await runSagas(${work}, [action], () => { throw new Error('No luck'); });
        ${ending(outcomes.failure, outcomes.wantsText ? "'No luck'" : "{ message: 'No luck' }")}
      });`,
    `it('${title} of three in a row', async () => {
      const { started, finished } = await runSagas(${work}, [action, action, action]);
      expect([started.length, finished]).toEqual([${started}, ${finished}]);
    });`,
    // An action with a saga of its own would start work that has no stand-in here.
    !!canceller &&
      !canceller.saga &&
      `it('is cancelled by ${canceller.name}', async () => {
        const { finished } = await runSagas(${work}, [action, ${sampleAction(canceller)}]);
        expect(finished).toBe(0);
      });`,
  ];
  return `describe('the saga of ${action.name}', () => {
    const action = ${sampleAction(action)};

    ${paragraphs(tests)}
  });`;
}

export function sagaTests(suit: Suit) {
  const sagas = sagasOf(suit);
  return sagas.length > 0 && paragraphs([HARNESS, ...sagas.map((action) => testsOf(action, suit))]);
}
