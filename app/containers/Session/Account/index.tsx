import { useSyncExternalStore } from 'react';
import { useAppSelector } from 'store/hooks';
import loadable from 'utils/loadable';
import { KEY } from '../constants';
import { subscribeToCues } from '../cues';
import { wasSignedIn } from '../hint';
import SignInLink from './SignInLink';

const AccountDropdown = loadable(
  // The app bar must outlive a failed download.
  () =>
    import(/* webpackChunkName: "Account" */ './AccountDropdown').catch(() => ({
      default: SignInLink,
    })),
  { fallback: <SignInLink /> },
);

/** The app bar's account button. It is a plain link until there may be a session to show. */
export default function Account() {
  const hasSlice = useAppSelector((state) => state.has(KEY));
  // React's way to read what only the browser knows, without a mismatch in hydration.
  const mayHaveSession = useSyncExternalStore(
    subscribeToCues,
    () => hasSlice || wasSignedIn(),
    // While prerendering and hydrating, every visitor gets the same.
    () => false,
  );
  return mayHaveSession ? <AccountDropdown /> : <SignInLink />;
}
