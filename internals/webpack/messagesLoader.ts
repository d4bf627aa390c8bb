import type { LoaderContext } from 'webpack';
import { onDemand } from '../onDemand';

async function compileMessages(file: string, source: string) {
  // On demand: TypeScript is slow to load, and a start from the cache never gets here.
  const { default: ts } = await import('typescript');
  const { transformWithTs } = await import('@formatjs/ts-transformer');
  const { inlineScopes } = onDemand<typeof import('../intl/transform')>(
    __filename,
    '../intl/transform',
  );

  // Not TypeScript's printer, which makes no source map.
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(inlineScopes(source), {
    fileName: file,
    reportDiagnostics: true,
    transformers: { before: [transformWithTs(ts, { ast: true })] },
    compilerOptions: {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.Preserve,
      sourceMap: true,
    },
  });
  // TypeScript would guess its way past a syntax error. swc comes next, and reports it.
  if (diagnostics?.some((found) => found.file) || !sourceMapText) return { code: source };

  const map = {
    ...(JSON.parse(sourceMapText) as object),
    sources: [file],
    sourcesContent: [source],
  };
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), map: JSON.stringify(map) };
}

/** Compiles each `defaultMessage`. FormatJS's swc plugin would tie the project to one swc version. */
export default function messagesLoader(this: LoaderContext<unknown>, source: string) {
  if (!source.includes('defaultMessage')) return source;

  const done = this.async();
  compileMessages(this.resourcePath, source).then(({ code, map }) => done(null, code, map), done);
}
