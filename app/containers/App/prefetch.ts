import { preloadPage } from 'routes';
import { BASE_PATH } from 'utils/settings';

// A new route need not reload the page.
if (module.hot) module.hot.accept('routes');

/** Fetches a page's code as soon as a link to it is pointed at, touched or focused. */
export function prefetchOnIntent() {
  function prefetch({ target }: Event) {
    const link = target instanceof Element && target.closest('a');
    if (!link || !link.href.startsWith(location.origin + BASE_PATH)) return;
    void preloadPage(link.pathname.slice(BASE_PATH.length - 1));
  }
  document.addEventListener('pointerover', prefetch);
  document.addEventListener('focusin', prefetch);
}
