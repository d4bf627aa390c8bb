import { Fragment, useEffect, type ReactNode } from 'react';
import { useHistory } from 'react-router-dom';
import FailureMessage from 'components/FailureMessage';
import LoadingIndicator from 'components/LoadingIndicator';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { selectLocation } from 'store/selectors';
import { loadSession } from './actions';
import { signInLocation } from './signInLocation';
import useSession from './useSession';

/** A route guard: shows its children to a signed-in user, and sends others to sign in and back. */
export default function RequireSignIn({ children }: { children: ReactNode }) {
  const { visitor, failure } = useSession();
  const history = useHistory();
  const location = useAppSelector(selectLocation);
  const dispatch = useAppDispatch();
  const mustSignIn = visitor.status === 'signedOut' || visitor.status === 'expired';

  useEffect(() => {
    // A replace, or Back from the sign-in page would lead straight to it again.
    if (mustSignIn) history.replace(signInLocation(location));
  }, [history, location, mustSignIn]);

  // The key starts the children afresh when another tab signs someone else in.
  if (visitor.status === 'signedIn') return <Fragment key={visitor.user.id}>{children}</Fragment>;
  if (failure) return <FailureMessage failure={failure} onRetry={() => dispatch(loadSession())} />;
  return <LoadingIndicator />;
}
