import type { RequestState } from 'api/requestState';
import FailureMessage, { type Props as FailureProps } from 'components/FailureMessage';
import LoadingIndicator from 'components/LoadingIndicator';

export interface Props extends Omit<FailureProps, 'failure'> {
  request: RequestState | null;
  /** There is nothing to show yet, so a spinner takes its place. */
  isEmpty?: boolean;
}

/** Says that a request is under way, or why it failed. */
export default function RequestStatus({ request, isEmpty = false, onRetry, ...wording }: Props) {
  if (request?.status !== 'failed') return isEmpty ? <LoadingIndicator /> : null;
  const { failure } = request;
  const isFinal = failure.code === 'not_found';
  return <FailureMessage failure={failure} onRetry={isFinal ? undefined : onRetry} {...wording} />;
}
