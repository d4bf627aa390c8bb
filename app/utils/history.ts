import {
  createBrowserHistory,
  createMemoryHistory,
  parsePath,
  type History,
  type LocationDescriptor,
} from 'history';
import { BASE_PATH } from './settings';

/** history 4 throws on a path that it cannot decode, such as `/100%`. There, `%` is just text. */
function decodable(pathname: string) {
  try {
    decodeURI(pathname);
    return pathname;
  } catch {
    return pathname.replaceAll('%', '%25');
  }
}

function repairAddressBar() {
  const { origin, pathname, search, hash } = window.location;
  const repaired = decodable(pathname);
  if (repaired !== pathname) {
    window.history.replaceState(window.history.state, '', origin + repaired + search + hash);
  }
}

function guard(navigate: (to: LocationDescriptor, state?: unknown) => void) {
  return (to: LocationDescriptor, state?: unknown) => {
    const location = typeof to === 'string' ? { ...parsePath(to), state } : to;
    navigate({ ...location, pathname: location.pathname && decodable(location.pathname) });
  };
}

export function createHistory(): History {
  repairAddressBar();
  // Added before history's own listener, so that it runs first.
  window.addEventListener('popstate', repairAddressBar);

  const history = createBrowserHistory({ basename: BASE_PATH });
  history.push = guard(history.push.bind(history));
  history.replace = guard(history.replace.bind(history));
  return history;
}

// Prerendering has no address bar, but may still reach a module that imports this one.
export default typeof window === 'undefined' ? createMemoryHistory() : createHistory();
