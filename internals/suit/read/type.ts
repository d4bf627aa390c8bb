import ts from 'typescript';
import { findAll, parse } from '../../generators/syntax';
import type { Locate } from '../model';
import type { Report } from '../report';

const isAny = (node: ts.Node): node is ts.Node => node.kind === ts.SyntaxKind.AnyKeyword;

/** A type that the user names, printed anew from its syntax tree so that nothing else rides along. */
export function readType(text: string | undefined, at: Locate, report: Report) {
  if (text === undefined) return undefined;
  const code = `type Named = ${text}\n`;
  const source = parse('type.ts', code);
  const [alias, ...more] = source.statements;
  const { diagnostics = [] } = ts.transpileModule(code, { reportDiagnostics: true });

  if (!alias || !ts.isTypeAliasDeclaration(alias) || more.length > 0 || diagnostics.length > 0) {
    const remedy = 'Write one type, such as "Order[]".';
    return report.mistake(at(), `${JSON.stringify(text)} is not a TypeScript type.`, remedy);
  }
  if (findAll(alias, isAny).length > 0) {
    return report.mistake(at(), 'The linter refuses the type "any".', 'Write "unknown".');
  }
  const printer = ts.createPrinter({ removeComments: true });
  const printed = printer.printNode(ts.EmitHint.Unspecified, alias.type, source);
  // These two would swallow a `| null` that follows them.
  const isOpenEnded = ts.isFunctionTypeNode(alias.type) || ts.isConditionalTypeNode(alias.type);
  return isOpenEnded ? `(${printed})` : printed;
}
