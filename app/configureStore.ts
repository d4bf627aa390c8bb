import { connectRouter, routerMiddleware } from 'connected-react-router';
import type { History } from 'history';
import { isImmutable } from 'immutable';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import storeParts from 'containers/App/storeParts';
import { KEY as LANGUAGE } from 'containers/LanguageProvider/constants';
import i18nMiddleware from 'containers/LanguageProvider/middleware';
import languageReducer from 'containers/LanguageProvider/reducer';
import combineMonitors from 'store/combineMonitors';
import composeEnhancers from 'store/composeEnhancers';
import { getInjector, withInjection } from 'store/injection';
import isolateWorkers from 'store/isolateWorkers';
import { createRootReducer, createRootState } from 'store/rootReducer';
import { timeTravel } from 'store/timeTravel';
import type { AppStore, SliceReducer } from 'store/types';
import appHistory from 'utils/history';
import reportError from 'utils/reportError';

/** The one store factory, for the app and for every test. `initialState` holds slices by key. */
export default function configureStore(
  initialState: object = {},
  history: History = appHistory,
): AppStore {
  const added = storeParts();
  const sagaMiddleware = createSagaMiddleware({
    sagaMonitor: combineMonitors(added.monitors),
    effectMiddlewares: [isolateWorkers(reportError)],
    onError: (error, { sagaStack }) => reportError(error, sagaStack),
  });
  const enhancers = [
    applyMiddleware(routerMiddleware(history), sagaMiddleware, i18nMiddleware, ...added.middleware),
    ...added.enhancers,
  ];
  // Only development has tools that make the state jump.
  if (process.env.NODE_ENV !== 'production') enhancers.unshift(timeTravel(history));

  const reducers = new Map<string, SliceReducer>([['router', connectRouter(history)]]);
  const slices = isImmutable(initialState) ? initialState.toObject() : initialState;
  const plain = createStore(
    createRootReducer(reducers),
    createRootState({ ...slices }),
    composeEnhancers(...enhancers),
  );
  const store = withInjection(plain, reducers, (saga) => sagaMiddleware.run(saga));

  // These slices are needed before anything renders, so no component can be the one to inject them.
  const { injectReducer } = getInjector(store);
  const injectLanguage = () => injectReducer({ key: LANGUAGE, reducer: languageReducer });
  injectLanguage();
  if (module.hot) module.hot.accept('containers/LanguageProvider/reducer', injectLanguage);
  for (const [key, reducer] of added.reducers) injectReducer({ key, reducer });

  return store;
}
