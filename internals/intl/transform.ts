import { transformWithTs, type Opts } from '@formatjs/ts-transformer';
import ts from 'typescript';

/** FormatJS reads only literal ids, but many projects write `${scope}.title` beside a constant. */
export function inlineScopes(source: string) {
  const constants = source.matchAll(/\bconst (\w+) = (['"])([^'"`$\\\n]*)\2/g);
  const values = new Map([...constants].map(([, name, , value]) => [name, value]));
  return source.replace(/(\bid:\s*`)\$\{(\w+)\}/g, (whole, start: string, name: string) =>
    values.has(name) ? `${start}${values.get(name)}` : whole,
  );
}

/** Runs FormatJS over a file, for the build and for extraction alike. Returns the new code. */
export function transformMessages(file: string, source: string, options: Opts): string {
  const kind = file.endsWith('.ts') ? ts.ScriptKind.TS : ts.ScriptKind.TSX;
  const tree = ts.createSourceFile(file, inlineScopes(source), ts.ScriptTarget.Latest, true, kind);
  const [result = tree] = ts.transform(tree, [transformWithTs(ts, options)]).transformed;
  return ts.createPrinter().printFile(result);
}
