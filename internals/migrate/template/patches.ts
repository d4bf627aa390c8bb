import type { Tree } from '../../trim/tree';

type Patch = [file: string, from: string | RegExp, to: string];

/** Where a migrated project differs by a line or two. A test fails when one no longer fits. */
const PATCHES: Patch[] = [
  // The app's store may be copied on its way, and its root is an object or a Map, not a Record.
  ['app/store/injection.ts', 'new WeakMap<AppStore,', 'new WeakMap<object,'],
  ['app/store/injection.ts', 'injectors.get(store)', 'injectors.get(store.subscribe)'],
  ['app/store/injection.ts', 'injectors.set(store,', 'injectors.set(store.subscribe,'],
  ['app/store/injection.ts', /assertUsableKey, | *assertUsableKey\(key\);\n/g, ''],
  [
    'app/store/selectors.ts',
    'state.get(key, initialState) as Slice',
    '((state.get ? state.get(key, undefined) : Reflect.get(state, key)) ?? initialState) as Slice',
  ],
  [
    'app/store/selectors.ts',
    '=> state.router.location;',
    '=> state.router?.location ?? window.location;',
  ],
  ['app/utils/useInjectSaga.ts', /import \{ wrapComponent.*\n|\nexport default [^]*/g, ''],

  // Nothing of Bedplate's design may reach the app's own pages.
  ['app/styles/tokens.css', /:root/g, '.bedplate'],
  ['app/styles/tokens.css', 'color-scheme: light dark', 'color-scheme: light'],

  // The app's index.html keeps its own title, icon, language and body.
  [
    'internals/build/document.ts',
    /export function createDocument[^]*?\n\}\n/,
    `export function createDocument({ root, head }: DocumentParts) {
  const settings = '<script id="settings" type="application/json">{}</script>';
  const build = tag('html', { 'data-build': root['data-build'] }).slice(0, -1);
  return decodeText(readFileSync(TEMPLATE))
    .replace(/<html\\b/i, () => build)
    .replace(/(?=<\\/head|<body)|$/i, () => [settings, ...head, ''].join('\\n'));
}
`,
  ],

  // enzyme's `mount` cannot find a memoised component.
  ['internals/legacy/reactIntl.tsx', '{ useIntl }', '{ FormattedMessage as Memoised, useIntl }'],
  [
    'internals/legacy/reactIntl.tsx',
    /$/,
    "export const FormattedMessage: unknown = Reflect.get(Memoised, 'type');\n",
  ],

  // Old code has warnings, which would cover the page.
  ['internals/development/compiler.ts', 'overlay: {', 'overlay: { warnings: false,'],

  // Brotli's highest level takes minutes over the megabytes that an old app's libraries come to.
  ['internals/build/compress.ts', '{ brotliCompressSync,', '{ brotliCompressSync, constants,'],
  [
    'internals/build/compress.ts',
    'brotliCompressSync(content)',
    'brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } })',
  ],

  // An empty text for an older message would fall back to another language than it does now.
  ['internals/generators/generate.ts', /await extractMessages\(.*\)/, 'new Map<string, string>()'],
  [
    'internals/testing/renderApp.tsx',
    "import App from 'containers/App';",
    "import { Switch } from 'react-router-dom';\nimport featureRoutes from 'featureRoutes';",
  ],
  ['internals/testing/renderApp.tsx', '<App />', '<main><Switch>{featureRoutes}</Switch></main>'],
  // Translation files need not list every message.
  ['package.json', / check-intl(?= )/, ''],
];

export const PATCHED = [...new Set(PATCHES.map(([file]) => file))];

export function patch(tree: Tree, ...[file, from, to]: Patch) {
  const before = tree.get(file)?.toString() ?? '';
  const after = before.replace(from, () => to);
  if (after === before) throw new Error(`Bedplate's ${file} no longer has ${String(from)}.`);
  tree.set(file, Buffer.from(after));
}

export function applyPatches(tree: Tree) {
  for (const each of PATCHES) patch(tree, ...each);
}
