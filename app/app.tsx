import './styles/global.css';
import App from 'containers/App';
import { prefetchOnIntent } from 'containers/App/prefetch';
import { preparePage } from 'containers/App/preload';
import { restoreLocale } from 'containers/LanguageProvider/actions';
import history from 'utils/history';
import mount from 'utils/mount';
import tolerateTranslation from 'utils/tolerateTranslation';
import configureStore from './configureStore';
import Providers from './Providers';

async function boot() {
  const store = configureStore({}, history);
  // The i18n middleware answers this action with a promise.
  const localeLoaded = Promise.resolve(store.dispatch(restoreLocale()));
  // The first render has to be complete, to match the prerendered page.
  await Promise.all([localeLoaded, preparePage(store)]);

  tolerateTranslation();
  mount(
    <Providers store={store} history={history}>
      <App />
    </Providers>,
  );
  prefetchOnIntent();
}

void boot();
