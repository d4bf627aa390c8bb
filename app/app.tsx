import { createRoot } from 'react-dom/client';
import './styles/global.css';
import App from 'containers/App';
import { restoreLocale } from 'containers/LanguageProvider/actions';
import history from 'utils/history';
import configureStore from './configureStore';
import Providers from './Providers';

async function boot() {
  const container = document.getElementById('app');
  if (!container) throw new Error('The page lacks its <div id="app"> element.');

  const store = configureStore({}, history);
  // The i18n middleware answers with a promise. Waiting for it avoids a flash of English.
  await Promise.resolve(store.dispatch(restoreLocale()));

  createRoot(container).render(
    <Providers store={store} history={history}>
      <App />
    </Providers>,
  );
}

void boot();
