import type { LoaderContext } from 'webpack';

/** Compiles each `defaultMessage`. FormatJS's swc plugin would tie the project to one swc version. */
export default async function messagesLoader(this: LoaderContext<unknown>, source: string) {
  if (!source.includes('defaultMessage')) return source;

  // On demand: TypeScript is slow to load, and a start from the cache never gets here.
  const { default: ts } = await import('typescript');
  const { transformWithTs } = await import('@formatjs/ts-transformer');

  const kind = this.resourcePath.endsWith('.ts') ? ts.ScriptKind.TS : ts.ScriptKind.TSX;
  const file = ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest, true, kind);
  const [compiled = file] = ts.transform(file, [transformWithTs(ts, { ast: true })]).transformed;
  return ts.createPrinter().printFile(compiled);
}
