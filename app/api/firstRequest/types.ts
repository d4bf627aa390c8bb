/** The GET request with which a page begins. The manual's requests.md explains it. */
export interface FirstRequest {
  /**
   * `{name}` is a parameter of the route's path, or else of the query string. At the very start it is
   * a setting, such as `{PUBLIC_API_URL}`. A URL that starts with a slash lies below BASE_PATH,
   * and `/api/` follows API_BASE_URL.
   */
  url: string;
  /** What each parameter must be, as in an input's `pattern`. Without it: letters, digits, `_` and `-`. */
  pattern?: string;
  /** As the saga sends them. The default is what `callApi` sends. */
  init?: { headers?: Record<string, string> } & Pick<RequestInit, 'cache' | 'credentials'>;
  /** The `webpackChunkName`s of code that only the answer needs. It is fetched beside the request. */
  chunks?: readonly string[];
}

/** One route, as the build writes it into every page. The first that matches decides. */
export type Entry = [
  pathPattern: string,
  /** Missing for a route that only stands in a later one's way. */
  request?: {
    setting: string;
    /** With each parameter of the path replaced by the number of its group in `pathPattern`. */
    url: string;
    pattern: string;
    init: NonNullable<FirstRequest['init']>;
    files: [href: string, as: string][];
  },
];

declare global {
  /** The inline script and the app share no modules, so the request changes hands here. */
  var firstRequest:
    | [url: string, init: RequestInit, response: Promise<Response>, controller: AbortController]
    | undefined;
}
