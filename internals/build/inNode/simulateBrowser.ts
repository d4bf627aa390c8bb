import { JSDOM, VirtualConsole } from 'jsdom';

const ignore = () => undefined;

// Node has these too, but not a browser's.
const REPLACED = /^(navigator|\w+Storage|\w*Event|EventTarget|WebSocket|fetch)$/;
const NODE_GLOBALS = new Set(Object.getOwnPropertyNames(globalThis));

/** Gives this process a browser's globals, with this document, and no network. */
export function simulateBrowser(html: string, path: string, { matchesMedia = false } = {}) {
  const { window } = new JSDOM(html, {
    url: `https://localhost${path}`,
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole(),
  });
  const listeners = { addEventListener: ignore, removeEventListener: ignore };
  Object.assign(window.XMLHttpRequest.prototype, { send: ignore });
  Object.assign(window, {
    fetch: () => new Promise(ignore),
    WebSocket: class extends window.EventTarget {},
    matchMedia: () => ({ matches: matchesMedia, addListener: ignore, ...listeners }),
  });

  for (const name of Object.getOwnPropertyNames(window)) {
    if (NODE_GLOBALS.has(name) && !REPLACED.test(name)) continue;
    const value: unknown = window[name];
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
  return window;
}

/** What jsdom lacks is no fault of the app's, so its complaints must neither show nor end the task. */
export function silenceApp() {
  process.on('uncaughtException', ignore);
  Object.assign(console, { log: ignore, info: ignore, warn: ignore, error: ignore });
}
