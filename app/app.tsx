import './styles/global.css';
import App from 'containers/App';
import { prefetchOnIntent, preparePage } from 'containers/App/preload';
import { restoreLocale } from 'containers/LanguageProvider/actions';

import history from 'utils/history';
import mount from 'utils/mount';
import configureStore from './configureStore';
import Providers from './Providers';

async function boot() {
  const store = configureStore({}, history);
  // The first render has to be complete, to match the prerendered page. Dispatching
  // `restoreLocale` returns the i18n middleware's promise.
  await Promise.all([store.dispatch(restoreLocale()), preparePage(store)]);

  mount(
    <Providers store={store} history={history}>
      <App />
    </Providers>,
  );
  prefetchOnIntent();
}

// It has done its work by then, so an edit that it depends on need not reload the page.
if (module.hot) module.hot.accept('containers/App/preload');

void boot();
