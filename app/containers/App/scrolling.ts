import type { Location } from 'history';
import { currentEntry, decodable } from 'utils/browserHistory';

/** The scroll position of one history entry. It outlasts a reload, as the entry does. */
export function scrollMemory({ key }: Location) {
  // The entry that a visit begins with has no key.
  const name = `bedplate:scroll:${key ?? currentEntry().index}`;
  try {
    return { saved: sessionStorage.getItem(name), save };
  } catch {
    return { saved: null, save };
  }

  function save() {
    try {
      sessionStorage.setItem(name, String(window.scrollY));
    } catch {
      // Storage is blocked or full. The browser still restores what it can.
    }
  }
}

export const maxScroll = () => document.documentElement.scrollHeight - window.innerHeight;

/** False while the page is too short. */
export function scrollToPosition(top: number) {
  // Positions have fractions, and heights do not.
  if (Math.abs(window.scrollY - top) < 1) return true;
  if (maxScroll() + 1 < top) return false;
  window.scrollTo({ top, behavior: 'instant' });
  return true;
}

const findAnchor = (name: string) =>
  document.getElementById(name) ??
  [...document.getElementsByName(name)].find((one) => one.matches('a'));

/** Follows the HTML standard's steps for a fragment. False while there is no such element. */
export function scrollToHash(hash: string, main: HTMLElement | null) {
  const decoded = decodeURIComponent(decodable(hash.slice(1)));
  const target = findAnchor(hash.slice(1)) ?? findAnchor(decoded);
  if (!target) return decoded.toLowerCase() === 'top' && scrollToTop(main);

  for (let parent = target.parentElement; parent; parent = parent.parentElement) {
    if (parent instanceof HTMLDetailsElement) parent.open = true;
  }
  // A heading or a bare anchor takes the focus only with this attribute.
  if (target.tabIndex < 0 || target.matches('a:not([href])')) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
  return true;
}

export function scrollToTop(main: HTMLElement | null) {
  main?.focus({ preventScroll: true });
  window.scrollTo(0, 0);
  return true;
}

/** Tries again as code, data and images arrive, until `attempt` succeeds or the user takes over. */
export function keepTrying(attempt: () => boolean) {
  const observer = new MutationObserver(retry);
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    document[method]('load', retry, true);
    for (const type of ['wheel', 'pointerdown', 'keydown']) document[method](type, stop, true);
  };

  function retry() {
    if (attempt()) stop();
  }

  function stop() {
    observer.disconnect();
    listen('removeEventListener');
  }

  observer.observe(document.body, { subtree: true, childList: true });
  listen('addEventListener');
  return stop;
}
