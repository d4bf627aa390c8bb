import type { Findings } from './visitTask';

const OPT_OUT = 'or give the route `prerender: false`.';
const IMPORT_LATER =
  'Read browser globals inside a function or an effect, or import() that module in an effect';

export const noPage = (routes: readonly { path: string }[], importFailure: string) =>
  `No route is prerendered (${routes.map(({ path }) => path).join(', ')}): ${importFailure}
Every page loads that file, through app/features.ts. ${IMPORT_LATER}. If one page alone needs it, load that page with \`loadable\` and give its route \`prerender: false\`.`;

export const importFails = (path: string, importFailure: string) =>
  `${path} is not prerendered: ${importFailure}\n${IMPORT_LATER}, ${OPT_OUT}`;

export const lacksStyles = (path: string, { unstyledClass }: Findings) =>
  `${path} is not prerendered: the styles of its class "${unstyledClass}" come from a script, so it would show without them at first.
To settle for that, give the route \`prerender: false\`.`;

export const suspends = (path: string) =>
  `${path} has a <Suspense> whose content is missing in Node, so the browser will render the page anew.
Use \`loadable\` in place of \`React.lazy\`, ${OPT_OUT}`;

export function differs(path: string, { mismatch = '' }: Findings) {
  const [summary = '', ...stack] = mismatch.replace(/^Warning: /, '').split(/\n\s+at /);
  const component = stack.map((line) => /^[A-Z]\w+/.exec(line)?.[0]).find(Boolean);
  return `${path} has a hydration mismatch${component ? ` in <${component}>` : ''}, so the browser will render the page anew: ${summary}
A first render must not depend on the clock, Math.random, \`typeof window\`, or the machine's locale or time zone. Format with react-intl, read the rest in an effect, ${OPT_OUT}`;
}
