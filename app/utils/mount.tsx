import { useLayoutEffect, type ReactNode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import replayEarlyInput from './replayEarlyInput';

function Hydrated({ children }: { children: ReactNode }) {
  useLayoutEffect(() => {
    document.documentElement.dataset.live = '';
    void replayEarlyInput();
  }, []);
  return children;
}

/** Takes over the prerendered page, or renders anew where `beforePaint` found none that fits. */
export default function mount(app: ReactNode) {
  const container = document.getElementById('app');
  if (!container) throw new Error('The page lacks its <div id="app"> element.');
  const { dataset } = document.documentElement;

  if (dataset.path && !('stale' in dataset)) {
    hydrateRoot(container, <Hydrated>{app}</Hydrated>);
  } else {
    container.replaceChildren();
    delete dataset.stale;
    dataset.live = '';
    createRoot(container).render(app);
  }
}
