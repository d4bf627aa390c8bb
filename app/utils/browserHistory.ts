// In place of history 4's `createBrowserHistory`, which React Router 5 is tied to. That one forgets
// the order of the entries on a reload, announces a Back that was refused, and breaks on `%`.
import {
  createLocation,
  createPath,
  parsePath,
  type Action,
  type History,
  type Location,
  type LocationDescriptor,
  type LocationListener,
} from 'history';

/** What `window.history.state` holds. */
interface Entry {
  key?: string;
  state?: unknown;
  /** One more than the entry before it, which tells how far Back or Forward has gone. */
  index?: number;
}

type Prompt = Parameters<History['block']>[0];

export const currentEntry = () => (window.history.state ?? {}) as Entry;

const createKey = () => Math.random().toString(36).slice(2, 8);

/** A `%` that starts no valid escape, as in `/100%`, is just text. */
export const decodable = (text: string) =>
  text.replace(/(%[\da-f]{2})+|%/gi, (escapes) => {
    try {
      decodeURI(escapes);
      return escapes;
    } catch {
      return escapes.replaceAll('%', '%25');
    }
  });

export default function createBrowserHistory(basePath: string): History {
  const base = basePath.replace(/\/$/, '');
  const listeners = new Set<{ listener: LocationListener }>();
  const prompts = new Set<{ prompt: Prompt }>();
  // From the clock, so that two visits in one tab share no index.
  let index = currentEntry().index ?? Date.now();
  let isWatching = false;

  function pathInAddressBar() {
    const { pathname } = window.location;
    return `${pathname}/`.startsWith(`${base}/`) ? pathname.slice(base.length) : pathname;
  }

  function read({ key, state }: Entry) {
    const { search, hash } = window.location;
    return createLocation(
      { pathname: decodable(pathInAddressBar()), search, hash, state },
      undefined,
      key,
    );
  }

  const amendEntry = (entry: Entry) =>
    window.history.replaceState({ ...currentEntry(), ...entry }, '');

  /** Any number of prompts may be set. The newest that objects decides, so the user is asked once. */
  function mayLeave(location: Location, action: Action) {
    for (const { prompt } of [...prompts].reverse()) {
      const answer = typeof prompt === 'function' ? prompt(location, action) : prompt;
      if (typeof answer === 'string') return window.confirm(answer);
      if (answer === false) return false;
    }
    return true;
  }

  function arrive(location: Location, action: Action) {
    Object.assign(history, { location, action, length: window.history.length });
    for (const entry of [...listeners]) if (listeners.has(entry)) entry.listener(location, action);
  }

  function navigate(action: Action, to: LocationDescriptor, state: unknown) {
    const from = history.location;
    const target = typeof to === 'string' ? parsePath(to) : { ...to };
    // As in a browser, `#end` keeps the query, and adds no entry when it is there already.
    if (
      target.hash &&
      !target.pathname &&
      !(typeof to === 'string' ? target.search : 'search' in to)
    ) {
      target.search = from.search;
      if (target.hash === from.hash) action = 'REPLACE';
    }
    // A path that was copied from the location has been decoded once already.
    const isCopy = typeof to === 'object' && to.pathname === from.pathname;
    const path = isCopy ? '' : decodable(target.pathname ?? '');
    const location = createLocation({ ...target, pathname: path }, state, createKey(), from);
    if (!mayLeave(location, action)) return;

    const pathname = path.startsWith('/') ? path : path ? location.pathname : pathInAddressBar();
    const entry = {
      key: location.key,
      state: location.state,
      index: index + Number(action === 'PUSH'),
    };
    // With the origin, or `//a` would be taken for a host.
    const url = window.location.origin + history.createHref({ ...location, pathname });
    window.history[action === 'PUSH' ? 'pushState' : 'replaceState'](entry, '', url);
    index = entry.index;
    arrive(location, action);
  }

  /** The browser has moved already, so refusing means going back to where it came from. */
  function followBrowser() {
    const from = history.location;
    if (currentEntry().index === undefined) {
      // A plain `<a href="#end">` has added this entry, or other code has overwritten an earlier one.
      const here = read({});
      if (createPath(here) === createPath(from))
        amendEntry({ key: from.key, state: from.state, index });
      else {
        const isNew =
          !window.history.state && createPath({ ...here, hash: from.hash }) === createPath(from);
        amendEntry({ key: createKey(), index: index + (isNew ? 1 : -1) });
      }
    }
    const entry = currentEntry();
    const distance = (entry.index ?? index) - index;
    if (distance === 0) return;

    const location = read(entry);
    if (mayLeave(location, 'POP')) {
      index += distance;
      arrive(location, 'POP');
    } else {
      history.go(-distance);
    }
  }

  function subscribe<Item>(items: Set<Item>, item: Item) {
    if (!isWatching) {
      isWatching = true;
      window.addEventListener('popstate', followBrowser);
      // The user may have pressed Back while the app was starting.
      queueMicrotask(followBrowser);
    }
    items.add(item);
    return () => void items.delete(item);
  }

  amendEntry({ index });
  const history: History = {
    length: window.history.length,
    action: 'POP',
    location: read(currentEntry()),
    createHref: (to) => base + createPath({ ...to, pathname: decodable(to.pathname ?? '') }),
    push: (to, state) => navigate('PUSH', to, state),
    replace: (to, state) => navigate('REPLACE', to, state),
    go: (distance) => window.history.go(distance),
    goBack: () => history.go(-1),
    goForward: () => history.go(1),
    block: (prompt = false) => subscribe(prompts, { prompt }),
    listen: (listener) => subscribe(listeners, { listener }),
  };
  return history;
}
