/// <reference types="webpack/module" />

declare module '*.module.css' {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare module '*.css';

// An imported image is its address.
declare module '*.png' {
  const address: string;
  export default address;
}
declare module '*.jpg' {
  export { default } from '*.png';
}
declare module '*.jpeg' {
  export { default } from '*.png';
}
declare module '*.gif' {
  export { default } from '*.png';
}
declare module '*.svg' {
  export { default } from '*.png';
}
declare module '*.webp' {
  export { default } from '*.png';
}
declare module '*.avif' {
  export { default } from '*.png';
}

declare namespace NodeJS {
  interface Module {
    hot?: webpack.Hot;
  }
}

interface Window {
  __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: (options: object) => typeof import('redux').compose;
}
