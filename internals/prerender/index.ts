import path from 'node:path';
import type { Bundle } from '../build/bundle';
import { planEmptyPages } from '../build/emptyPages';
import { compileForNode } from '../build/inNode/compileForNode';
import { runTask } from '../build/inNode/runTask';
import { createPage, type Page, type Plan } from '../build/pages';
import { DEFAULT_LOCALE } from '../entries/i18n';
import type { Settings } from '../entries/server';
import type renderTask from './renderTask';
import type { RenderedRoute } from './renderTask';
import type visitTask from './visitTask';
import * as warnings from './warnings';

// Fixed, so that every machine builds the same pages.
const BUILD_MACHINE = { NODE_ENV: 'production', TZ: 'UTC', LC_ALL: 'en_US' };
// React only explains a mismatch in development. This locale has even its own digits.
const VISITOR = { NODE_ENV: 'development', LC_ALL: 'ar_EG' };

const warn = (text: string) => console.warn(`Warning: ${text}\n`);

/** Tries each page in a simulated browser, and keeps visitors from what goes wrong there. */
async function checkPages(
  routes: RenderedRoute[],
  folder: string,
  bundle: Bundle,
  settings: Settings,
) {
  const checked = routes.flatMap((route) => {
    const page = route.pages.find(({ locale }) => locale.code === DEFAULT_LOCALE);
    if (!page?.prerendered) return [];
    const html = createPage({ ...page, file: '' }, bundle, settings);
    return { route, visit: { path: route.path, locale: DEFAULT_LOCALE, html } };
  });
  const input = { folder, basePath: bundle.basePath, visits: checked.map(({ visit }) => visit) };
  const results = await runTask<typeof visitTask>(
    path.join(__dirname, 'visitTask.ts'),
    input,
    VISITOR,
  );

  for (const [index, { route, visit }] of checked.entries()) {
    const findings = results[index] ?? {};
    // React's mark for a boundary that it could not finish.
    const suspends = visit.html.includes('<!--$!-->');

    if (findings.unstyledClass) {
      warn(warnings.lacksStyles(route.path, findings));
      for (const page of route.pages) delete page.prerendered;
    } else if (suspends || findings.mismatch) {
      warn(suspends ? warnings.suspends(route.path) : warnings.differs(route.path, findings));
      for (const { prerendered } of route.pages)
        if (prerendered) prerendered.assumptions.differs = true;
    }
  }
}

function toPlan(routes: RenderedRoute[], notFound: RenderedRoute): Plan {
  const pages: Page[] = [];
  function addPages(name: string, route: RenderedRoute) {
    const files = route.pages.map((page) => {
      const { code } = page.locale;
      const file = `${name}${code === DEFAULT_LOCALE ? '' : `.${code}`}.html`;
      pages.push({ ...page, file });
      return [code, file] as const;
    });
    return Object.fromEntries(files);
  }

  return {
    routes: routes.map((route, index) => {
      const name = route.hasFixedPath
        ? path.posix.join('.', route.path, 'index')
        : `shells/${index}`;
      const { exact, firstRequest } = route;
      return { path: route.path, exact, firstRequest, files: addPages(name, route) };
    }),
    notFound: addPages('404', notFound),
    pages,
  };
}

export default async function prerender(bundle: Bundle, settings: Settings) {
  const folder = await compileForNode(path.join(__dirname, 'render.tsx'), bundle.basePath);
  const rendered = await runTask<typeof renderTask>(
    path.join(__dirname, 'renderTask.ts'),
    folder,
    BUILD_MACHINE,
  );

  if (!rendered.routes) {
    const plan = await planEmptyPages(settings);
    warn(warnings.noPage(plan.routes, rendered.importFailure));
    return plan;
  }

  const all = [...rendered.routes, rendered.notFound];
  for (const route of all)
    if (route.importFailure) warn(warnings.importFails(route.path, route.importFailure));
  await checkPages(all, folder, bundle, settings);
  return toPlan(rendered.routes, rendered.notFound);
}
