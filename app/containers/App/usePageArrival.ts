import { useEffect, useRef } from 'react';
import { useAppStore } from 'store/hooks';
import { selectAction, selectHash } from 'store/selectors';

/** Does what a browser does on a new page: moves focus and scrolls. Put the ref on `<main>`. */
export default function usePageArrival(url: string) {
  const store = useAppStore();
  const main = useRef<HTMLElement>(null);
  const shownUrl = useRef(url);

  useEffect(() => {
    if (shownUrl.current === url) return;
    shownUrl.current = url;
    main.current?.focus({ preventScroll: true });

    // On Back and Forward the browser restores the position itself.
    const state = store.getState();
    if (selectAction(state) === 'POP') return;
    const target = document.getElementById(selectHash(state).slice(1));
    if (target) target.scrollIntoView();
    else window.scrollTo(0, 0);
  }, [store, url]);

  return main;
}
