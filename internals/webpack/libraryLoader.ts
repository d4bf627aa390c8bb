import type { LoaderContext } from 'webpack';

/** A module as webpack's DllPlugin describes it. */
export interface Prebuilt {
  id: string | number;
  buildMeta?: { exportsType?: string };
  exports?: string[];
}

export interface Options {
  bundle: string;
  find: (file: string) => Prebuilt | undefined;
}

/** Takes the place of a library's file: it passes on that file's exports from the prebuilt bundle. */
export default function libraryLoader(this: LoaderContext<Options>) {
  const { bundle, find } = this.getOptions();
  const { id, buildMeta, exports = [] } = find(this.resourcePath) ?? {};
  const [from, key] = [bundle, id].map((text) => JSON.stringify(text));
  this.addDependency(bundle);

  // Of the same kind as the file, so that a default import means what it would without the bundle.
  if (buildMeta?.exportsType !== 'namespace') return `module.exports = require(${from})(${key});`;
  return [
    `import load from ${from};`,
    `const library = load(${key});`,
    ...exports.map((name, at) => `const _${at} = library.${name}; export { _${at} as ${name} };`),
  ].join('\n');
}
