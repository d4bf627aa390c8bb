// What `process.env` is in the bundles. No value is compiled into the browser's: the page has them.
type Values = Record<string, string | undefined>;

/** Defined for the prerender bundle only. */
declare const PRERENDER_ENV: Values | undefined;

/** A web worker has no page, and has to know before its next line runs. */
function fetchSettings() {
  const request = new XMLHttpRequest();
  request.open('GET', `${location.origin}${process.env.BASE_PATH}shell.html`, false);
  request.setRequestHeader('Accept', 'text/html');
  request.send();
  return /<script id="settings"[^>]*>([^<]*)/.exec(request.responseText)?.[1];
}

function load(): Values {
  if (typeof PRERENDER_ENV === 'object') return PRERENDER_ENV;
  const json =
    typeof document === 'object'
      ? document.getElementById('settings')?.textContent
      : fetchSettings();
  if (!json) throw new Error('The page lacks its <script id="settings"> element.');
  return (JSON.parse(json) as { publicEnv?: Values }).publicEnv ?? {};
}

let values: Values | undefined;

/** A prerendered page depends on these, and on no others. */
export const namesRead = new Set<string>();

const compiledIn: Values = { NODE_ENV: process.env.NODE_ENV, BASE_PATH: process.env.BASE_PATH };

export default new Proxy(compiledIn, {
  get(target, name: string) {
    if (!/^(PUBLIC|API)_/.test(String(name))) return target[name];
    namesRead.add(name);
    return (values ??= load())[name];
  },
});
