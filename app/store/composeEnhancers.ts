import { compose, type StoreEnhancer } from 'redux';

/** Redux's `compose`, with Redux DevTools attached in development. */
export default function composeEnhancers(...enhancers: StoreEnhancer[]): StoreEnhancer {
  if (process.env.NODE_ENV !== 'production' && window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__) {
    // `serialize` makes the extension show Immutable's values through their `toJSON`.
    const composeWithDevTools = window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__({ serialize: true });
    return composeWithDevTools(...enhancers);
  }
  return compose(...enhancers);
}
