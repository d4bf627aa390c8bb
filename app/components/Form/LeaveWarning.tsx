import { useEffect } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { Prompt, useHistory } from 'react-router-dom';

const question = defineMessage({
  id: 'app.Form.leave',
  defaultMessage: 'Your changes are not saved. Leave the page anyway?',
});

export interface Props {
  /** False asks only before the tab is closed or reloaded. */
  asksInApp: boolean;
  onLeave?: () => void;
}

/** Asks before the page is left, for as long as it is rendered. */
export default function LeaveWarning({ asksInApp, onLeave }: Props) {
  const { formatMessage } = useIntl();
  const history = useHistory();

  useEffect(() => {
    const ask = (event: BeforeUnloadEvent) => event.preventDefault();
    window.addEventListener('beforeunload', ask);
    return () => window.removeEventListener('beforeunload', ask);
  }, []);

  function mayGoTo({ pathname }: { pathname: string }) {
    // A new query or hash leaves the form where it is.
    if (pathname === history.location.pathname) return true;
    const isConfirmed = window.confirm(formatMessage(question));
    if (isConfirmed) onLeave?.();
    return isConfirmed;
  }

  return <Prompt when={asksInApp} message={mayGoTo} />;
}
