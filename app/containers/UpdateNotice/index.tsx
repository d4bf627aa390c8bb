import { useEffect, useState } from 'react';
import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import { getOwnBuild } from 'utils/builds';
import { BASE_PATH } from 'utils/settings';
import messages from './messages';
import styles from './styles.module.css';

const CHECK_EVERY_MS = 60 * 60_000;

// Both fail when offline or in a private window. The app works without the worker.
const ignore = () => undefined;
const register = () => navigator.serviceWorker.register(`${BASE_PATH}sw.js`);
const checkForUpdate = () =>
  void register()
    .then((worker) => worker.update())
    .catch(ignore);

/** Installs the service worker, and offers a reload when it has fetched a newer build. */
export default function UpdateNotice() {
  const [isOutdated, setIsOutdated] = useState(false);

  useEffect(() => {
    if (!getOwnBuild() || !('serviceWorker' in navigator)) return undefined;
    const listeners = new AbortController();
    const { signal } = listeners;

    const onMessage = ({ data, ports }: MessageEvent<{ build?: string } | null>) => {
      if (!data?.build) return;
      setIsOutdated(data.build !== getOwnBuild());
      // The worker keeps the files of each build that a tab still runs.
      ports[0]?.postMessage(getOwnBuild());
    };
    navigator.serviceWorker.addEventListener('message', onMessage, { signal });
    register().catch(ignore);

    // A tab that stays open makes no navigation, which is when the browser would look.
    document.addEventListener('visibilitychange', checkForUpdate, { signal });
    window.addEventListener('online', checkForUpdate, { signal });
    const timer = setInterval(checkForUpdate, CHECK_EVERY_MS);
    return () => {
      listeners.abort();
      clearInterval(timer);
    };
  }, []);

  if (!isOutdated) return null;
  return (
    <div role="status" className={styles.notice}>
      <FormattedMessage {...messages.available} />
      <Button isPrimary onClick={() => location.reload()}>
        <FormattedMessage {...messages.update} />
      </Button>
    </div>
  );
}
