import type { History } from 'history';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useHistory } from 'react-router-dom';
import { useAppStore } from 'store/hooks';
import type { AppStore, RootState } from 'store/types';
import { freezeHistory, freezeStore } from './frozen';

export type RenderApp = (props: { store: AppStore; history: History }) => ReactNode;

/** A copy of the app on a store that is frozen at `state`. Give each state its own `key`. */
export default function Moment({ renderApp, state }: { renderApp: RenderApp; state: RootState }) {
  const [liveStore, liveHistory] = [useAppStore(), useHistory()];
  const [store] = useState(() => freezeStore(liveStore, state));
  const [history] = useState(() => freezeHistory(liveHistory, state.router.location));
  const [picker] = useState(document.activeElement as HTMLElement);
  const copy = useRef<HTMLDivElement>(null);

  // A modal dialog in the copy would take the focus, and put the panel out of reach.
  useEffect(() => {
    for (const dialog of copy.current?.querySelectorAll('dialog') ?? []) {
      dialog.close();
      dialog.open = true;
    }
    picker.focus();
  }, [picker]);

  return <div ref={copy}>{renderApp({ store, history })}</div>;
}
