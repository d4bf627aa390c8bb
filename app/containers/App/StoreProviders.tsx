import { ConnectedRouter } from 'connected-react-router';
import type { History } from 'history';
import { StrictMode, type ReactNode } from 'react';
import { Provider } from 'react-redux';
import { Route } from 'react-router-dom';
import LanguageProvider from 'containers/LanguageProvider';
import { useAppSelector } from 'store/hooks';
import { selectLocation } from 'store/selectors';
import type { AppStore } from 'store/types';

/** When a saga redirects during a navigation, the Router hears of the two in the wrong order. */
function LocationFromStore({ children }: { children: ReactNode }) {
  return <Route location={useAppSelector(selectLocation)}>{children}</Route>;
}

export interface Props {
  store: AppStore;
  history: History;
  children: ReactNode;
}

/** The store, the router and the language. */
export default function StoreProviders({ store, history, children }: Props) {
  return (
    <Provider store={store}>
      <ConnectedRouter history={history} noTimeTravelDebugging>
        {/* ConnectedRouter subscribes in its constructor, which StrictMode would run twice. */}
        <StrictMode>
          <LocationFromStore>
            <LanguageProvider>{children}</LanguageProvider>
          </LocationFromStore>
        </StrictMode>
      </ConnectedRouter>
    </Provider>
  );
}
