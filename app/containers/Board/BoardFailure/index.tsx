import FailureMessage, { type Props } from 'components/FailureMessage';
import { failures } from './messages';

export default function BoardFailure(props: Omit<Props, 'explanations'>) {
  return <FailureMessage {...props} explanations={failures} />;
}
