import type { SagaGenerator } from 'typed-redux-saga';
import { callAbortable } from 'utils/effects';
import type { Endpoint } from './endpoint';
import send, { type Result } from './send';

/** How a saga reaches our own API. The request is aborted when the saga is cancelled. */
export default function* callApi<Answer>(
  endpoint: Endpoint<Answer>,
): SagaGenerator<Result<Answer>> {
  return yield* callAbortable<[Endpoint<Answer>], Result<Answer>>(send, endpoint);
}
