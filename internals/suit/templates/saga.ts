import { lines, quote } from '../../generators/format';
import { actionsOf, named, partsInUrl, piecesOf, type Action, type Suit } from '../model';
import { forAction } from '../naming';
import type { SagaEntry } from '../schema';
import type { Content } from '../write/weave';
import type { Container } from './container';
import { payloadType } from './infer';
import { exportMain } from './state';
import { inTemplate, paragraphs, payloadAt } from './text';

export type SagaAction = Action & { saga: SagaEntry };

export const sagasOf = (suit: Suit) =>
  actionsOf(suit).filter((action): action is SagaAction => !!action.saga);

export const sendsBody = ({ saga, hasPayload }: SagaAction) =>
  hasPayload && /^P/.test(saga.method ?? '');

/** The actions that a saga ends in. A bare worker has none. */
export function outcomesOf({ saga }: SagaAction, suit: Suit) {
  const [success, failure] = [saga.onSuccess, saga.onFail].map((name) =>
    named(actionsOf(suit), name),
  );
  const owner = suit.reducers.find(({ actions }) => failure && actions.includes(failure));
  if (!success || !failure || !owner) return undefined;
  // An action that puts its whole payload into a text field wants the message, not the object.
  const wantsText = /^(null \| )?string( \| null)?$/.test(payloadType(failure, owner));
  return { success, failure, wantsText };
}

const actionType = (name: string) => `ReturnType<typeof actions.${name}>`;

function address(url: string): string {
  if (url.startsWith('/api/')) return `apiUrl(${plainAddress(url.slice('/api'.length))})`;
  return plainAddress(url);
}

function plainAddress(url: string) {
  const pieces = piecesOf(url);
  if (pieces.length === 1) return quote(url);
  const code = pieces.map((piece) =>
    typeof piece === 'string' ? inTemplate(piece) : `\${urlPart(${payloadAt(piece)})}`,
  );
  return `\`${code.join('')}\``;
}

function work(action: SagaAction, success: Action) {
  const { url, method } = action.saga;
  if (!url) return `call(${forAction(action.name).worker}, action)`;
  const fetcher = success.hasPayload
    ? `fetchJson<${forAction(success.name).payload}>`
    : 'fetchJson';
  const options = [method && `method: '${method}'`, sendsBody(action) && 'body: action.payload'];
  return `callAbortable(${fetcher}, ${address(url)}, { ${options.filter(Boolean).join(', ')} })`;
}

function story(action: SagaAction, suit: Suit) {
  const outcomes = outcomesOf(action, suit);
  if (!outcomes) return false;
  const { success, failure, wantsText } = outcomes;
  const readsAction = !action.saga.url || sendsBody(action) || partsInUrl(action.saga).length > 0;
  const error = failure.hasPayload ? `toFailure(error)${wantsText ? '.message' : ''}` : '';

  return `function* ${forAction(action.name).saga}(${readsAction ? `action: ${actionType(action.name)}` : ''}) {
    try {
      ${success.hasPayload ? 'const result = ' : ''}yield* ${work(action, success)};
      yield* put(actions.${success.name}(${success.hasPayload ? 'result' : ''}));
    } catch ${error && '(error)'} {
      yield* put(actions.${failure.name}(${error}));
    }
  }`;
}

function worker(action: SagaAction, suit: Suit): [string, string] {
  const name = forAction(action.name).worker;
  const signature = `${name}(_action: ${actionType(action.name)})`;
  const success = outcomesOf(action, suit)?.success;
  if (!success)
    return [name, `export function* ${signature} {\n// Yield the action's effects here.\n}`];

  const result = success.hasPayload ? forAction(success.name).payload : 'void';
  return [
    name,
    `/** Its result goes to \`onSuccess\`, and its error to \`onFail\`. It may also be a generator. */
    export function ${signature}: Promise<${result}> {
      return Promise.reject(new Error('Write this worker in saga.ts, or give its saga a "url".'));
    }`,
  ];
}

function watcher({ name, saga: { policy = 'latest', ms, cancelOn, onSuccess } }: SagaAction) {
  const names = forAction(name);
  const effect =
    { latest: 'takeLatest', every: 'takeEvery', leading: 'takeLeading' }[policy as string] ??
    policy;
  const watch = `${effect}(${ms ? `${ms}, ` : ''}${names.constant}, ${onSuccess ? names.saga : names.worker})`;
  return `yield* ${cancelOn ? `restartOn(${forAction(cancelOn).constant}, () => ${watch})` : watch};`;
}

export function saga(container: Container): Content {
  const { suit } = container;
  const sagas = sagasOf(suit);
  const root = `${exportMain(container)} function* suitSaga() {\n${lines(...sagas.map(watcher))}\n}`;
  return {
    body: paragraphs([...sagas.map((action) => story(action, suit)), sagas.length > 0 && root]),
    starters: new Map(
      sagas.filter((action) => !action.saga.url).map((action) => worker(action, suit)),
    ),
  };
}
