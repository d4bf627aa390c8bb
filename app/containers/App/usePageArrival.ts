import { useEffect, useRef } from 'react';
import { useHistory } from 'react-router-dom';
import { useAppSelector, useAppStore } from 'store/hooks';
import { selectAction, selectLocation } from 'store/selectors';
import {
  keepTrying,
  maxScroll,
  scrollMemory,
  scrollToHash,
  scrollToPosition,
  scrollToTop,
} from './scrolling';

/** Does what a browser does after a navigation: moves focus and scrolls. Put the ref on `<main>`. */
export default function usePageArrival(url: string) {
  const store = useAppStore();
  const history = useHistory();
  const location = useAppSelector(selectLocation);
  const main = useRef<HTMLElement>(null);
  const shown = useRef({ url, location });
  const stopTrying = useRef<() => void>(undefined);

  useEffect(() => {
    const [before, action] = [shown.current, selectAction(store.getState())];
    shown.current = { url, location };
    const { hash, search, state } = location;
    const { saved, save } = scrollMemory(location);
    const isNewPage = before.url !== url;

    function arrive() {
      const position = action === 'POP' && saved;
      const attempt = () =>
        position ? scrollToPosition(Number(position)) : !hash || scrollToHash(hash, main.current);

      stopTrying.current?.();
      if (isNewPage) main.current?.focus({ preventScroll: true });
      const isThere = attempt();
      if (isNewPage && action !== 'POP' && !(hash && isThere)) scrollToTop(main.current);
      if (!isThere) stopTrying.current = keepTrying(attempt);
    }

    if (before.location === location) {
      // The first load. The browser has done its part with the prerendered page, unless that was too
      // short or lacked the element. The user may have been at work on it, too.
      const isPlaced = window.scrollY > 0 && (!saved || window.scrollY < maxScroll() - 1);
      if (!isPlaced && document.activeElement === document.body) arrive();
    } else {
      // A filter that keeps itself in the URL must not move the page, whatever hash it carries along.
      const isAmended =
        action === 'REPLACE' &&
        hash === before.location.hash &&
        (!hash || search !== before.location.search || state !== undefined);
      if (isNewPage || !isAmended) arrive();
    }

    window.addEventListener('scroll', save);
    // A scroll event comes a frame late. After Back, though, the browser may have scrolled already.
    const unlisten = history.listen((_, next) => next !== 'POP' && save());
    return () => {
      window.removeEventListener('scroll', save);
      unlisten();
    };
  }, [store, history, url, location]);

  useEffect(() => () => stopTrying.current?.(), []);

  return main;
}
