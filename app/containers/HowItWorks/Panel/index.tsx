import { useEffect, useId, useState } from 'react';
import { createPortal } from 'react-dom';
import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import IconButton from 'components/IconButton';
import { useAppStore } from 'store/hooks';
import Past from '../past';
import type { RenderApp } from '../past/Moment';
import type { Entry } from '../recording/entry';
import record from '../recording/record';
import { stagesOf } from '../recording/stages';
import Details from './Details';
import Loop from './Loop';
import messages from './messages';
import styles from './styles.module.css';
import Timeline from './Timeline';
import usePanelFocus from './usePanelFocus';

interface Props {
  renderApp: RenderApp;
  onClose: () => void;
}

/** Its own state is React's: in the store, it would be recorded along with the app's. */
export default function Panel({ renderApp, onClose }: Props) {
  const { formatMessage } = useIntl();
  const store = useAppStore();
  const [entries, setEntries] = useState<Entry[]>([]);
  const [picked, setPicked] = useState<Entry>();
  const panel = usePanelFocus(onClose);
  const titleId = useId();

  useEffect(() => record(store, setEntries), [store]);

  const shown = picked ?? entries.findLast(({ causeId }) => causeId === undefined);

  function returnToPresent() {
    setPicked(undefined);
    // The button that had the focus is about to go.
    panel.current?.focus();
  }

  return createPortal(
    <>
      {picked && <Past renderApp={renderApp} entry={picked} onNavigate={returnToPresent} />}
      <aside ref={panel} tabIndex={-1} className={styles.panel} aria-labelledby={titleId}>
        <div className={styles.top} data-past={Boolean(picked)}>
          <h2 id={titleId}>
            <FormattedMessage {...messages.title} />
          </h2>
          <IconButton icon="close" label={formatMessage(messages.close)} onClick={onClose} />
          <p aria-live="polite">
            {picked && <FormattedMessage {...messages.past} values={{ number: picked.id }} />}
          </p>
          {picked && (
            <Button isPrimary onClick={returnToPresent}>
              <FormattedMessage {...messages.present} />
            </Button>
          )}
        </div>
        {/* eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- To scroll by keyboard. */}
        <div className={styles.content} tabIndex={0} role="group" aria-labelledby={titleId}>
          <Loop reached={shown && stagesOf(shown, entries)} />
          <Timeline entries={entries} shown={shown} onPick={setPicked} />
          {shown && <Details entry={shown} />}
        </div>
      </aside>
    </>,
    document.body,
  );
}
