/// <reference types="webpack/module" />

declare module '*.module.css' {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare module '*.css';

declare namespace NodeJS {
  interface Module {
    hot?: webpack.Hot;
  }
}

interface Window {
  __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: (options: object) => typeof import('redux').compose;
}
