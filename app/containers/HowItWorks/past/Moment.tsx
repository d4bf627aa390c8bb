import { useEffect, useRef, useState, type ComponentType } from 'react';
import { useHistory } from 'react-router-dom';
import ErrorBoundary from 'containers/ErrorBoundary';
import { useAppStore } from 'store/hooks';
import type { RootState } from 'store/types';
import Providers from '../../../Providers';
import { freezeHistory, freezeStore } from './frozen';

/** A copy of the app on a store that is frozen at `state`. Give each state its own `key`. */
export default function Moment({ app: App, state }: { app: ComponentType; state: RootState }) {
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

  return (
    <div ref={copy}>
      <Providers store={store} history={history}>
        <ErrorBoundary>
          <App />
        </ErrorBoundary>
      </Providers>
    </div>
  );
}
