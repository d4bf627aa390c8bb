import { Fragment, type ReactNode } from 'react';
import { useIntl, type MessageDescriptor } from 'react-intl';
import Page from 'components/Page';
import RequireSignIn from './RequireSignIn';
import useSession from './useSession';

interface Props {
  /** The heading while it is not known who is there. */
  title: MessageDescriptor;
  children: ReactNode;
}

/** `RequireSignIn` around whole pages. They start afresh when another tab signs someone else in. */
export default function SignedInPages({ title, children }: Props) {
  const { formatMessage } = useIntl();
  const { visitor } = useSession();
  if (visitor.status === 'signedIn') return <Fragment key={visitor.user.id}>{children}</Fragment>;

  return (
    <Page title={formatMessage(title)}>
      <RequireSignIn>{null}</RequireSignIn>
    </Page>
  );
}
