import { isReservedByRecord } from '../../generators/names';
import { actionsOf, namesIn, piecesOf, type Action, type Locate, type Suit } from '../model';
import { ALONE, BESIDE, forAction, forField, forReducer } from '../naming';
import { chooseFrom, show, type Report } from '../report';

const KEYWORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function if implements import in instanceof interface let
  new null package private protected public require return static super switch this throw true try
  typeof undefined var void while with yield`.split(/\s+/),
);

/** Returns a function that reports a generated name when it is claimed a second time. */
export function createClaims(report: Report, ours: readonly string[] = []) {
  const owners = new Map<string, Locate>();
  return function claim(name: string, generated: readonly string[], at: Locate) {
    for (const each of generated) {
      const owner = owners.get(each);
      if (owner || ours.includes(each)) {
        const other = owner
          ? `also comes from ${show(owner())}`
          : 'the generated code needs itself';
        return report.mistake(
          at(),
          `"${name}" is a duplicate: it gives the name ${each}, which ${other}.`,
          'Rename it.',
        );
      }
      owners.set(each, at);
    }
  };
}

function checkNames({ reducers }: Suit, report: Report) {
  const ours = [...Object.values(ALONE), ...Object.values(BESIDE), 'suitReducer', 'suitSaga'];
  const claim = createClaims(report, ours);

  function check(kind: string, { name, at }: { name: string; at: Locate }, generated: string[]) {
    const refuse = (why: string, remedy = 'Choose another name.') =>
      report.mistake(at(), `${JSON.stringify(name)} cannot name ${kind}${why}.`, remedy);

    if (!(kind === 'a field' ? /^[A-Za-z_$][\w$]*$/ : /^[A-Za-z]\w*$/).test(name)) {
      refuse('', 'Start with a letter, and use only letters, digits and _, as in getOrders.');
    } else if (kind === 'an action' && KEYWORDS.has(name)) refuse(': JavaScript reserves it');
    else if (kind !== 'an action' && isReservedByRecord(name))
      refuse(': an Immutable Record reserves it');
    else claim(name, generated, at);
  }

  for (const reducer of reducers) {
    check('a reducer', reducer, Object.values(forReducer(reducer.name)));
    for (const field of reducer.fields) {
      check('a field', field, [forField(reducer.name, field.name).selector]);
    }
    for (const action of reducer.actions) {
      const { creator, constant, payload, saga } = forAction(action.name);
      check('an action', action, [creator, constant, payload, saga]);
    }
  }
}

function checkSaga({ name, saga, at }: Action, known: string[], report: Report) {
  if (!saga) return;
  const refuse = (key: string, problem: string, remedy: string) =>
    report.mistake(at('saga', key), problem, remedy);

  for (const key of ['onSuccess', 'onFail', 'cancelOn'] as const) {
    const target = saga[key];
    if (target === name) {
      refuse(key, `"${key}" names the action that starts this saga.`, 'Name another action.');
    } else if (target !== undefined && !known.includes(target)) {
      const remedy = chooseFrom(
        known.filter((other) => other !== name),
        'add it to "actions"',
      );
      refuse(key, `"${key}" names "${target}", which is no action of this container.`, remedy);
    } else if (
      !target &&
      key !== 'cancelOn' &&
      (saga.url ?? saga.onSuccess ?? saga.onFail) !== undefined
    ) {
      refuse(key, `The saga of "${name}" has no "${key}".`, 'Add it, with the name of an action.');
    }
  }

  const waits = saga.policy === 'debounce' || saga.policy === 'throttle';
  if (waits && !saga.ms) refuse('policy', `A ${saga.policy} needs a time.`, 'Add "ms": 300.');
  if (!waits && saga.ms)
    refuse(
      'ms',
      '"ms" has no effect here.',
      'Remove it, or choose the policy debounce or throttle.',
    );

  if (saga.url === undefined) {
    if (saga.method) refuse('method', '"method" has no effect here.', 'Remove it, or add a "url".');
  } else if (!/^(\/|https?:\/\/)[^\s\p{C}]*$/u.test(saga.url)) {
    refuse('url', 'This is not a URL.', 'Start with / or https://, and write a space as %20.');
  } else if (piecesOf(saga.url).some((piece) => typeof piece === 'string' && /[{}]/.test(piece))) {
    refuse('url', 'These braces name no part of the payload.', 'Write {payload} or {payload.id}.');
  }
}

/** The mistakes that only show once all of a container's files are merged. */
export function checkSuit(suit: Suit, report: Report) {
  checkNames(suit, report);
  const actions = actionsOf(suit);
  const known = namesIn(actions);
  for (const action of actions) checkSaga(action, known, report);
}
