import { Fragment, type ReactNode } from 'react';
import { useIntl, type MessageDescriptor } from 'react-intl';
import FailureMessage from 'components/FailureMessage';
import Page from 'components/Page';
import RequireSignIn from './RequireSignIn';
import useSession from './useSession';

interface Props {
  /** The heading while the pages are not shown. */
  title: MessageDescriptor;
  /** Whether whoever is there may see them. By default, any user may, and no visitor. */
  isAllowed?: boolean;
  children: ReactNode;
}

/** `RequireSignIn` around whole pages. They start afresh when another tab signs someone else in. */
export default function SignedInPages({ title, isAllowed, children }: Props) {
  const { formatMessage } = useIntl();
  const { visitor } = useSession();
  const user = visitor.status === 'signedIn' ? visitor.user : null;
  if (visitor.status !== 'unknown' && (isAllowed ?? user)) {
    return <Fragment key={user?.id}>{children}</Fragment>;
  }

  return (
    <Page title={formatMessage(title)}>
      <RequireSignIn>
        <FailureMessage failure={{ code: 'forbidden' }} />
      </RequireSignIn>
    </Page>
  );
}
