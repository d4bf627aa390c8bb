import { useEffect, useRef } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { Link } from 'react-router-dom'; // @accounts
import Button from 'components/Button';
import Dropdown from 'components/Dropdown';
import FailureMessage from 'components/FailureMessage';
import { ACCOUNTS_PATH } from 'shared/accounts/paths'; // @accounts
import { useAppDispatch } from 'store/hooks';
import { signOut } from '../actions';
import backEnd from '../backEnd';
import { PASSWORD_PATH } from '../constants'; // @accounts
import failures from '../failures';
import useSession from '../useSession';
import messages from './messages';
import SignInLink from './SignInLink';

export default function AccountDropdown() {
  const { visitor, failure } = useSession();
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();

  // The focus must not vanish with the button that signs out.
  const place = useRef<HTMLDivElement>(null);
  const isSigningOut = useRef(false);
  useEffect(() => {
    if (isSigningOut.current) place.current?.querySelector('a')?.focus();
    isSigningOut.current = false;
  }, [visitor.status]);

  function handleSignOut() {
    isSigningOut.current = true;
    dispatch(signOut());
  }

  return (
    <div ref={place}>
      {visitor.status === 'signedIn' ? (
        <Dropdown icon="person" label={formatMessage(messages.account)}>
          <p>
            <FormattedMessage {...messages.signedInAs} />
            <br />
            <b>{backEnd.nameOf(visitor.user)}</b>
          </p>
          {/* @accounts-start */}
          <Link to={PASSWORD_PATH}>
            <FormattedMessage {...messages.changePassword} />
          </Link>
          {'isAdmin' in visitor.user && (
            <Link to={ACCOUNTS_PATH}>
              <FormattedMessage {...messages.accounts} />
            </Link>
          )}
          {/* @accounts-end */}
          {failure && (
            <FailureMessage
              failure={failure}
              explanations={failures}
              summary={messages.stillSignedIn}
            />
          )}
          <Button onClick={handleSignOut}>
            <FormattedMessage {...messages.signOut} />
          </Button>
        </Dropdown>
      ) : (
        <SignInLink />
      )}
    </div>
  );
}
