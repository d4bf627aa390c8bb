// With `module.unsafeCache`, webpack resolves an import once, and again only when it compiles the importer
// again. That makes a save quick. This plugin has it compile the importer when the answer may have changed.
import type { Compiler, Module, ResolveData } from 'webpack';
import { watchInstalls } from './installs';
import { isRspack } from './plugins';

const NAME = 'rememberImports';
const IN_PACKAGE = /[\\/]node_modules([\\/]|$)/;

/** For each path, the modules with an import that depends on it. */
class Importers extends Map<string, Set<Module>> {
  add(file: string, importer: Module) {
    if (!IN_PACKAGE.test(file)) this.set(file, (this.get(file) ?? new Set<Module>()).add(importer));
  }

  invalidate(files: Iterable<string> = []) {
    for (const file of files) {
      this.get(file)?.forEach((importer) => importer.invalidateBuild());
      this.delete(file);
    }
  }
}

export function rememberImports(compiler: Compiler) {
  if (isRspack(compiler)) return;
  compiler.options.module.unsafeCache ??= true;

  /** The files that the imports led to. An edit to one changes no answer, but its removal does. */
  const targets = new Importers();
  /** What was read on the way, such as tsconfig.json. */
  const consulted = new Importers();
  /** What would have won had it been there, as x.ts does over x/index.ts. */
  const missing = new Importers();
  const everyImporter = new Set<Module>();
  /** Those that are watched as a whole, as for `require.context`. */
  let folders = new Set<string>();

  function remember(importer: Module, resolved: ResolveData) {
    const target = resolved.createData.resourceResolveData?.path;
    for (const file of resolved.fileDependencies) {
      (file === target ? targets : consulted).add(file, importer);
    }
    for (const file of resolved.missingDependencies) missing.add(file, importer);
    everyImporter.add(importer);
  }

  compiler.hooks.thisCompilation.tap(NAME, ({ moduleGraph }, { normalModuleFactory }) => {
    normalModuleFactory.hooks.afterResolve.tap(NAME, (resolved) => {
      const [dependency] = resolved.dependencies;
      const importer = dependency && moduleGraph.getParentModule(dependency);
      if (importer) remember(importer, resolved);
    });
  });

  // webpack gets ready for stylesheets when it first resolves one, which it now may never do.
  compiler.hooks.make.tapPromise({ name: NAME, stage: -1 }, async ({ params }) => {
    await params.normalModuleFactory.hooks.prepareModuleType.get('css/auto')?.promise();
  });

  // webpack does not watch the paths behind an answer that it remembers.
  compiler.hooks.afterCompile.tap(NAME, (compilation) => {
    if (compilation.compiler !== compiler) return;
    compilation.fileDependencies.addAll([...targets.keys(), ...consulted.keys()]);
    compilation.missingDependencies.addAll([...missing.keys()]);
    folders = new Set(compilation.contextDependencies);
  });

  // Packages are not watched file by file, so after an install any answer may have changed.
  let hasInstalled = false;
  watchInstalls(() => (hasInstalled = true));

  compiler.hooks.watchRun.tap(NAME, ({ modifiedFiles, removedFiles }) => {
    targets.invalidate(removedFiles);
    consulted.invalidate(removedFiles);
    // Every save in such a folder modifies it, and changes no answer.
    consulted.invalidate([...(modifiedFiles ?? [])].filter((file) => !folders.has(file)));
    missing.invalidate(modifiedFiles);
    if (hasInstalled) everyImporter.forEach((importer) => importer.invalidateBuild());
    hasInstalled = false;
  });
}
