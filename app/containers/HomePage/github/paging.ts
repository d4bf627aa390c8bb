/** The page that follows the ones already read. */
export interface NextPage {
  readonly url: string;
  /** How many pages the whole list has, if GitHub said so. */
  readonly pageCount: number | null;
}

function findLink(header: string, rel: string, base: string): URL | null {
  for (const [, target = '', parameters = ''] of header.matchAll(/<([^>]*)>([^<]*)/g)) {
    const rels = /;\s*rel="?([^";,]*)/i.exec(parameters)?.[1]?.split(' ');
    if (rels?.includes(rel) && URL.canParse(target, base)) return new URL(target, base);
  }
  return null;
}

/** A proxy passes on links that name GitHub itself. Requests still go to the configured server. */
function onServer(link: URL, apiUrl: string) {
  const { origin, pathname } = new URL(apiUrl);
  const hasPrefix = link.pathname.startsWith(pathname);
  return (hasPrefix ? origin : apiUrl) + link.pathname + link.search;
}

export function parseNextPage(
  linkHeader: string | null,
  currentUrl: string,
  apiUrl: string,
): NextPage | null {
  const next = findLink(linkHeader ?? '', 'next', currentUrl);
  const url = next && onServer(next, apiUrl);
  if (!url || url === currentUrl) return null;

  const last = findLink(linkHeader ?? '', 'last', currentUrl);
  return { url, pageCount: Number(last?.searchParams.get('page')) || null };
}
