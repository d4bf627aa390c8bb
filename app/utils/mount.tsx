import { useLayoutEffect, type ReactNode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { assumptionsHold } from './prerendered';
import replayEarlyInput from './replayEarlyInput';

function Hydrated({ children }: { children: ReactNode }) {
  useLayoutEffect(() => {
    document.documentElement.dataset.live = '';
    void replayEarlyInput();
  }, []);
  return children;
}

/** Takes over the prerendered page, or renders anew where it was not made for this visitor. */
export default function mount(app: ReactNode) {
  const container = document.getElementById('app');
  if (!container) throw new Error('The page lacks its <div id="app"> element.');
  const { dataset } = document.documentElement;

  if (dataset.path && !('stale' in dataset) && assumptionsHold()) {
    hydrateRoot(container, <Hydrated>{app}</Hydrated>);
  } else {
    container.replaceChildren();
    delete dataset.stale;
    dataset.live = '';
    createRoot(container).render(app);
  }
}
