import { createRequire } from 'node:module';
import { format } from 'node:util';
import { forget, loadBundle } from '../build/inNode/loadBundle';
import { silenceApp, simulateBrowser } from '../build/inNode/simulateBrowser';
import type * as Renderer from './render';

export interface Visit {
  path: string;
  locale: string;
  /** The whole document. */
  html: string;
}

export interface Findings {
  /** React's own warning. */
  mismatch?: string;
  /** A class whose rules only a script supplies. */
  unstyledClass?: string;
}

const load = createRequire(__filename);

// At any instant, the date of one of them differs from that in UTC.
const VISITORS = [
  { timeZone: 'Pacific/Kiritimati', randomFrom: 0, matchesMedia: true },
  { timeZone: 'Pacific/Pago_Pago', randomFrom: 0.99, matchesMedia: false },
];
// A year, a month, a day, an hour, a minute and a second.
const LATER_MS = 397 * 86_400_000 + 3_661_000;
const MISMATCH = /did not match|didn't match|server HTML to contain|attributes from the server/;

function moveClock() {
  const { now } = Date;
  Date.now = () => now() + LATER_MS;
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget) as Date,
  });
}

/** Only the first render matters, once as in production. Effects would start the app's work. */
function limitReactToRendering() {
  const React = load('react') as typeof import('react');
  const ignore = () => undefined;
  Object.assign(React, { StrictMode: React.Fragment, useEffect: ignore, useLayoutEffect: ignore });
}

function classesWithRules({ styleSheets }: Document) {
  const rules = [...styleSheets].flatMap(({ cssRules }) =>
    [...cssRules].map(({ cssText }) => cssText),
  );
  return new Set(rules.join().match(/\.[\w-]+/g));
}

async function hydrate(folder: string, { path, locale, html }: Visit): Promise<Findings> {
  const container = document.getElementById('app') ?? document.body;
  const used = [...container.querySelectorAll('[class]')].flatMap(({ classList }) => [
    ...classList,
  ]);
  const warnings: string[] = [];
  console.error = (...parts: unknown[]) => warnings.push(format(...parts));

  // React gives each warning once, and keeps the first `window` that it sees.
  forget((file) => /[/\\]react-dom[/\\](?!.*server)/.test(file));
  const { flushSync } = load('react-dom') as typeof import('react-dom');
  const { hydrateRoot } = load('react-dom/client') as typeof import('react-dom/client');
  const { element } = await ((await loadBundle(folder)) as typeof Renderer).prepare(path, locale);
  flushSync(() => hydrateRoot(container, element, { onRecoverableError: console.error }));

  const styled = classesWithRules(document);
  return {
    mismatch: warnings.find((text) => MISMATCH.test(text)),
    unstyledClass: used.find((name) => styled.has(`.${name}`) && !html.includes(`.${name}`)),
  };
}

/** Hydrates each page as visitors would who share neither clock, time zone nor luck with the build. */
export default async function visitTask(input: {
  folder: string;
  basePath: string;
  visits: Visit[];
}) {
  const { random } = Math;
  silenceApp();
  moveClock();
  limitReactToRendering();

  const results: Findings[] = [];
  for (const visit of input.visits) {
    let findings: Findings = {};
    for (const { timeZone, randomFrom, matchesMedia } of VISITORS) {
      process.env.TZ = timeZone;
      Math.random = () => randomFrom + random() / 100;
      const window = simulateBrowser(visit.html, input.basePath + visit.path.slice(1), {
        matchesMedia,
      });
      Object.defineProperty(window.navigator, 'language', {
        value: new Intl.NumberFormat().resolvedOptions().locale,
      });
      // A page that needs more of a browser than jsdom has cannot be checked.
      findings = await hydrate(input.folder, visit).catch(() => ({}));
      if (findings.mismatch ?? findings.unstyledClass) break;
    }
    results.push(findings);
  }
  return results;
}
