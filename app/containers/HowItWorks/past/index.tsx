import { useEffect, useState } from 'react';
import { useHistory } from 'react-router-dom';
import type { Entry } from '../recording/entry';
import showAddress from './address';
import Moment, { type RenderApp } from './Moment';
import styles from './styles.module.css';

interface Props {
  renderApp: RenderApp;
  entry: Entry;
  /** Called when the present goes to another address, by Back for instance. */
  onNavigate: () => void;
}

/** What a copy of the app changes outside itself. Returns the function that puts it back. */
function rememberDocument() {
  const { title } = document;
  const { theme } = document.documentElement.dataset;
  const { scrollX, scrollY } = window;

  return () => {
    document.title = title;
    document.documentElement.dataset.theme = theme;
    window.scrollTo(scrollX, scrollY);
  };
}

/**
 * Shows the app as it was after `entry`. The real one is only hidden: its store, its sagas and its
 * requests go on, so there is nothing to undo and nothing to repeat.
 */
export default function Past({ renderApp, entry, onNavigate }: Props) {
  const history = useHistory();
  const [restoreDocument] = useState(rememberDocument);
  const { location } = entry.after.router;

  useEffect(() => restoreDocument, [restoreDocument]);
  useEffect(() => history.listen(onNavigate), [history, onNavigate]);

  useEffect(() => showAddress(history, location), [history, location]);

  return (
    <div className={styles.past}>
      <Moment key={entry.id} renderApp={renderApp} state={entry.after} />
    </div>
  );
}
