import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import Notice from 'components/Notice';
import type { GitHubFailure } from '../github/failure';
import messages from './messages';

interface Props {
  user: string;
  failure: GitHubFailure;
  onRetry: () => void;
}

export default function FailureNotice({ user, failure, onRetry }: Props) {
  const retryCanHelp = failure.kind !== 'impossibleName' && failure.kind !== 'unknownUser';

  return (
    <Notice
      isError
      actions={
        retryCanHelp && (
          <Button onClick={onRetry}>
            <FormattedMessage {...messages.retry} />
          </Button>
        )
      }
    >
      <FormattedMessage {...messages[failure.kind]} values={{ ...failure, user }} />
    </Notice>
  );
}
