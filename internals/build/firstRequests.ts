import type { FirstRequest, FirstRequestEntry as Entry } from '../../app/routes';
import { isPublic, publish, type Settings } from '../entries/server';
import type { Bundle } from './bundle';
import { pathPattern } from './pathPattern';

export interface DeclaringRoute {
  path: string;
  exact: boolean;
  firstRequest?: FirstRequest;
}

type Chunks = Pick<Bundle, 'filesOf'>;

const AS_CALL_API = { headers: { Accept: 'application/json' } };

function compile(
  declared: FirstRequest,
  names: string[],
  { filesOf }: Chunks,
  settings: Settings,
): Entry[1] {
  const { pattern = '[\\w-]+', init = AS_CALL_API, chunks = [] } = declared;
  const [, setting = '', url = ''] = /^(?:\{(\w+)\})?(.*)/s.exec(declared.url) ?? [];

  // A link must not get to choose the host.
  if (setting && !isPublic(setting) && !(setting in publish(settings))) {
    throw new Error(`{${setting}} starts the URL, but is no setting that the page has.`);
  }
  if (!(setting ? /^($|[/?])/ : /^\/(?![/\\{])|^https?:\/\/[^{/]+\//).test(url)) {
    throw new Error('The URL must start with a fixed path, a host or a setting.');
  }
  const unknown = chunks.find((name) => filesOf([name]).length === 0);
  if (unknown) throw new Error(`No import has the webpackChunkName "${unknown}".`);

  const loaded = filesOf(['main']);
  return {
    setting,
    url: (setting ? url : url.replace(/^\//, settings.basePath)).replace(
      /\{(\w+)\}/g,
      (whole, name: string) => (names.includes(name) ? `{${names.indexOf(name) + 1}}` : whole),
    ),
    // `.` and `..` would lead to another path.
    pattern: new RegExp(`^(?!\\.\\.?$)(?:${pattern})$`).source,
    init,
    files: filesOf(chunks)
      .filter((file) => !loaded.includes(file))
      .map((file) => [settings.basePath + file, file.endsWith('.css') ? 'style' : 'script']),
  };
}

/** The routes that have a first request, and those that take some of their URLs away. */
export function listFirstRequests(
  routes: readonly DeclaringRoute[],
  bundle: Chunks,
  settings: Settings,
) {
  const all = routes.map((route) => {
    const path = settings.basePath + route.path.replace(/^\//, '');
    return { ...route, mounted: path, ...pathPattern({ ...route, path }) };
  });
  type Route = (typeof all)[number];
  // Whether two patterns meet is hard to tell, so one with a parameter is taken to.
  const shadows = (earlier: Route, later: Route) =>
    later.firstRequest &&
    (earlier.pattern.test(later.mounted) ||
      later.pattern.test(earlier.mounted) ||
      (earlier.names.length > 0 && later.names.length > 0));

  return all.flatMap((route, index): Entry[] => {
    const { firstRequest, pattern, names, path } = route;
    if (!firstRequest) {
      return all.slice(index).some((later) => shadows(route, later)) ? [[pattern.source]] : [];
    }
    try {
      return [[pattern.source, compile(firstRequest, names, bundle, settings)]];
    } catch (cause) {
      throw new Error(`The firstRequest of ${path}: ${(cause as Error).message}`, { cause });
    }
  });
}
