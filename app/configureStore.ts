import { connectRouter, routerMiddleware } from 'connected-react-router';
import type { History } from 'history';
import { isImmutable } from 'immutable';
import {
  applyMiddleware,
  compose,
  legacy_createStore as createStore,
  type StoreEnhancer,
} from 'redux';
import createSagaMiddleware from 'redux-saga';
import { sagaMonitor } from 'containers/HowItWorks/monitor'; // @example
import { KEY as LANGUAGE } from 'containers/LanguageProvider/actions';
import i18nMiddleware from 'containers/LanguageProvider/middleware';
import languageReducer from 'containers/LanguageProvider/reducer';
import { createActionLog } from 'store/actionLog'; // @extras
import { getInjector, withInjection } from 'store/injection';
import { createRootReducer, createRootState } from 'store/rootReducer';
import { timeTravel } from 'store/timeTravel'; // @extras
import type { AppStore, SliceReducer } from 'store/types';
import appHistory from 'utils/history';
import reportError from 'utils/reportError';

function composeEnhancers(...enhancers: StoreEnhancer[]): StoreEnhancer {
  if (process.env.NODE_ENV !== 'production' && window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__) {
    // `serialize` makes the extension show Immutable's values through their `toJSON`.
    const composeWithDevTools = window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__({ serialize: true });
    return composeWithDevTools(...enhancers);
  }
  return compose(...enhancers);
}

/** The one store factory, for the app and for every test. `initialState` holds slices by key. */
export default function configureStore(
  initialState: object = {},
  history: History = appHistory,
): AppStore {
  const sagaMiddleware = createSagaMiddleware({
    sagaMonitor, // @example
    onError: (error, { sagaStack }) => reportError(error, sagaStack),
  });
  const middleware = [routerMiddleware(history), sagaMiddleware, i18nMiddleware];
  const enhancers: StoreEnhancer[] = [applyMiddleware(...middleware)];

  // @extras-start
  const actionLog = createActionLog();
  enhancers.push(actionLog.enhancer);
  // Only development has tools that make the state jump.
  if (process.env.NODE_ENV !== 'production') enhancers.unshift(timeTravel(history));
  // @extras-end

  const reducers = new Map<string, SliceReducer>([['router', connectRouter(history)]]);
  const slices = isImmutable(initialState) ? initialState.toObject() : initialState;
  const plain = createStore(
    createRootReducer(reducers),
    createRootState({ ...slices }),
    composeEnhancers(...enhancers),
  );
  const store = withInjection(plain, reducers, (saga) => sagaMiddleware.run(saga));
  actionLog.attachTo(store); // @extras

  // The language is chosen before anything renders, so no component can be the one to inject it.
  const injectLanguage = () =>
    getInjector(store).injectReducer({ key: LANGUAGE, reducer: languageReducer });
  injectLanguage();
  if (module.hot) module.hot.accept('containers/LanguageProvider/reducer', injectLanguage);

  return store;
}
