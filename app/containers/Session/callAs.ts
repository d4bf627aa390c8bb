import type { SagaGenerator } from 'typed-redux-saga';
import type { Endpoint } from 'api/endpoint';
import send, { type Result } from 'api/send';
import { callAbortable } from 'utils/effects';
import backEnd from './backEnd';
import type { Exchange, Send, Sender } from './types';

export type Request<Answer> = Endpoint<Answer> | Exchange<Answer>;

async function sendAs<Answer>(request: Request<Answer>, sender: Sender, signal: AbortSignal) {
  const sendAuthorized: Send = (endpoint) => {
    const codes = { ...backEnd.codes, ...endpoint.codes };
    return backEnd.authorize(
      (added) => send({ ...endpoint, codes, headers: { ...endpoint.headers, ...added } }, signal),
      sender,
    );
  };

  try {
    return await (typeof request === 'function'
      ? request(sendAuthorized)
      : sendAuthorized(request));
  } catch (error) {
    // A refresh that fails must not end the saga that asked.
    return { ok: false, failure: { code: 'unexpected', detail: String(error) } } as const;
  }
}

/** Sends a request with what the back end wants of `sender`. It is aborted when the saga is cancelled. */
export default function* callAs<Answer>(
  sender: Sender,
  request: Request<Answer>,
): SagaGenerator<Result<Answer>> {
  return yield* callAbortable<[Request<Answer>, Sender], Result<Answer>>(sendAs, request, sender);
}
