/// <reference types="webpack/module" />

declare module '*.module.css' {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}
declare module '*.module.scss' {
  export { default } from '*.module.css';
}
declare module '*.module.sass' {
  export { default } from '*.module.css';
}
declare module '*.module.less' {
  export { default } from '*.module.css';
}

declare module '*.css';
declare module '*.scss';
declare module '*.sass';
declare module '*.less';

declare module '*.svg?react' {
  const Drawing: import('react').FC<import('react').SVGProps<SVGSVGElement> & { title?: string }>;
  export default Drawing;
}
declare module '*?raw' {
  const text: string;
  export default text;
}
declare module '*?url' {
  export { default } from '*.png';
}

// An imported image is its URL.
declare module '*.png' {
  const url: string;
  export default url;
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
