import type { ReactElement } from 'react';

interface Collector {
  collectStyles: (element: ReactElement) => ReactElement;
  getStyleTags: () => string;
}

/**
 * styled-components keeps its styles to itself unless asked. Emotion, and so MUI, writes them into
 * the markup and needs nothing. In a project without the package, the import is an empty module.
 */
export async function createStyleCollector() {
  const { ServerStyleSheet } = (await import(
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- Keeps tsc from looking for it.
    /* webpackMode: "eager" */ 'styled-components' as string
  )) as { ServerStyleSheet?: new () => Collector };
  return ServerStyleSheet && new ServerStyleSheet();
}
