import { mkdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { DEFAULT_LOCALE, locales, type Locale } from '../../app/i18n';
import type { SiteRoute } from '../../server/siteFile';
import { compile } from '../build/compile';
import type { Page } from '../build/pages';
import { APP_NAME, ROOT } from '../paths';
import { prerenderConfig } from '../webpack/config';
import type * as Renderer from './render';

const FOLDER = path.join(ROOT, 'node_modules/.cache/prerender');
const NOT_FOUND_PATH = '/404';

async function compileRenderer(basePath: string) {
  mkdirSync(FOLDER, { recursive: true });
  const folder = realpathSync(FOLDER);
  await compile(
    prerenderConfig(basePath, (base) => ({
      ...base,
      entry: { main: path.join(__dirname, 'render.tsx') },
      output: { ...base.output, path: folder, clean: true },
    })),
  );

  const { cache } = createRequire(__filename);
  const loadedFiles = () => Object.keys(cache).filter((file) => file.startsWith(folder));

  /** A fresh copy for each page, so that the chunks it has loaded are the ones that page needs. */
  return function loadRenderer() {
    for (const file of loadedFiles()) Reflect.deleteProperty(cache, file);
    return {
      renderer: createRequire(__filename)(path.join(folder, 'main.js')) as typeof Renderer,
      chunks: () =>
        loadedFiles()
          .map((file) => path.basename(file, '.js'))
          .filter((name) => name !== 'main'),
    };
  };
}

/** Every route in every locale: with its markup if its path is fixed, else as a shell. */
export async function prerender(basePath: string) {
  const loadRenderer = await compileRenderer(basePath);
  const pages: Page[] = [];

  async function addPage(name: string, locale: Locale, address: string, isStatic: boolean) {
    const file = `${name}${locale.code === DEFAULT_LOCALE ? '' : `.${locale.code}`}.html`;
    const { renderer, chunks } = loadRenderer();
    try {
      const render = await renderer.prepare(address, locale.code);
      const prerendered = isStatic ? { path: address, title: APP_NAME, ...render() } : undefined;
      pages.push({ file, locale, chunks: chunks(), prerendered });
      return [locale.code, file] as const;
    } catch (error) {
      throw new Error(
        `${address} could not be prerendered: ${(error as Error).message}\nUse browser globals in effects only, or give the route \`prerender: false\`.`,
        { cause: error },
      );
    }
  }

  async function addPages(name: string, address: string, isStatic: boolean) {
    const files = [];
    for (const locale of locales) files.push(await addPage(name, locale, address, isStatic));
    return Object.fromEntries(files);
  }

  const routes: SiteRoute[] = [];
  for (const [index, route] of loadRenderer().renderer.routes.entries()) {
    const isFixed = !/[:*(]/.test(route.path);
    const name = isFixed ? path.posix.join('.', route.path, 'index') : `shells/${index}`;
    // A pattern such as /topics/:topic matches itself, which is enough to find its chunks.
    const files = await addPages(name, route.path, isFixed && route.prerender !== false);
    routes.push({ path: route.path, exact: route.exact ?? true, files });
  }
  const notFound = await addPages('404', NOT_FOUND_PATH, true);

  return { pages, routes, notFound };
}
