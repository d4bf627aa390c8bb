import type { OldApp } from '../old/recognise';
import { SCRIPT_HOSTS } from '../packages/known';
import { isTest, type Project } from '../project';

const URLS =
  /(?:\b((?:http|ws)s?):|(?<=['"(=]))\/\/((?:[a-z\d-]+\.)+[a-z\d-]+(?::\d+)?)([^\s'"`)<>]*)/gi;

/** `//host` follows the page's scheme, as a source without a scheme does. */
function originsIn(text: string, wanted: (path: string) => boolean = () => true) {
  return [...text.matchAll(URLS)]
    .filter(([, , , path = '']) => wanted(path))
    .map(([, scheme, host = '']) => (scheme ? `${scheme}://${host}` : host).toLowerCase())
    .filter((origin) => !/w3\.org|schema\.org/.test(origin));
}

const unique = (...lists: string[][]) => [...new Set(lists.flat())].sort();

/**
 * The old app had no policy. Scripts and styles are allowed from the hosts that it names. Where its
 * data, fonts, media and frames come from is often known only at run time, so those get any HTTPS host.
 */
export function derivePolicy(
  project: Project,
  old: OldApp,
  settings: readonly string[],
  hasOwnLibraries: boolean,
) {
  const html = project.read('app/index.html').replace(/<!--[^]*?-->/g, '');
  const tags = (pattern: RegExp) => html.match(pattern)?.join('\n') ?? '';
  const source = project
    .list(/^app\/.*\.([jt]sx?|css|s[ac]ss|less)$|^\.env/)
    .concat(settings.filter((file) => file !== 'package.json'))
    .filter((file) => !isTest(file) && !file.endsWith('.min.js'))
    .map((file) => project.read(file).replace(/^\s*(\/\/|\*|#).*/gm, ''))
    .join('\n');

  const scripts = unique(
    originsIn(tags(/<script\b[^]*?<\/script|<link\b[^>]*\bas=.?script[^>]*>/gi)),
    originsIn(source, (path) => /[./]js(\?|$)/.test(path)),
    SCRIPT_HOSTS.flatMap(([name, hosts]) =>
      Object.keys(old.listed).some((at) => name.test(at)) ? hosts : [],
    ),
  );
  const styles = unique(
    originsIn(tags(/<link\b[^>]*stylesheet[^>]*>|<style\b[^]*?<\/style/gi)),
    originsIn(source, (path) => /\.css(\?|$)|^\/(css2?|icon)\?/.test(path)),
    originsIn(source.match(/@import\b.*/g)?.join('\n') ?? ''),
  );
  const insecure = unique(originsIn(html + source)).filter((origin) => /^(http|ws):/.test(origin));
  const forms = originsIn((html + source).match(/\baction=.*/g)?.join('\n') ?? '');

  if (scripts.length > 0) {
    project.report.leave({
      file: 'bedplate.config.ts',
      why: "Scripts from other hosts may load further ones, from hosts that the app's files do not name.",
      how: "Look for refusals in the browser's console, and add their hosts to `script-src`.",
    });
  }
  return {
    'script-src': [
      ...scripts,
      // Libraries of those years often build functions from text.
      ...(hasOwnLibraries ? ["'unsafe-eval'"] : []),
      ...(/<[^>]*\son[a-z]+=/i.test(html) ? ["'unsafe-inline'"] : []),
    ],
    'style-src': styles,
    'connect-src': ['https:', 'wss:', ...insecure],
    'img-src': insecure.filter((origin) => origin.startsWith('http')),
    'font-src': ['https:', 'data:'],
    'media-src': ['https:', 'data:', 'blob:'],
    'frame-src': ['https:'],
    'worker-src': hasOwnLibraries ? ['blob:'] : [],
    'form-action': unique(forms),
    'base-uri': /<base\b/i.test(html) ? ["'self'"] : [],
  };
}
