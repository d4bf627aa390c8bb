import path from 'node:path';
import ts from 'typescript';
import { FENCE, readText } from './markdown';

/** A declaration's name, or the title of an `it` or a `describe`. */
function nameOf(node: ts.Node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]?.name.getText();
  if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
    const [title] = node.expression.arguments;
    return title && ts.isStringLiteral(title) ? title.text : undefined;
  }
  const isNamed =
    ts.isFunctionDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node);
  return isNamed ? node.name?.text : undefined;
}

function cutOut(source: ts.SourceFile, name: string) {
  const find = (node: ts.Node): ts.Node | undefined =>
    nameOf(node) === name ? node : ts.forEachChild(node, find);
  const node = find(source);
  if (!node) throw new Error(`${source.fileName} has no "${name}".`);

  const start = node.getStart(source, true);
  const indent = source.getLineAndCharacterOfPosition(start).character;
  return source.text.slice(start, node.end).replaceAll(`\n${' '.repeat(indent)}`, '\n');
}

/** Reads the opening of a fence: `ts from="app/a.ts" only="first; second"`, or `to="app/b.ts"`. */
export function attributesOf(
  opening: string,
): Partial<Record<'from' | 'only' | 'to' | 'recipe', string>> {
  const pairs = [...opening.matchAll(/(\w+)="([^"]*)"/g)];
  return Object.fromEntries(pairs.map(([, name = '', value]) => [name, value]));
}

function excerpt(root: string, from: string, only: string | undefined) {
  const text = readText(path.join(root, from));
  if (only === undefined) return text;

  const source = ts.createSourceFile(from, text, ts.ScriptTarget.Latest, true);
  const parts = only.split(';').map((name) => cutOut(source, name.trim()));
  return `${parts.join('\n\n')}\n`;
}

/** The page with each excerpt as its file has it now. Throws if a file or a name is gone. */
export function refreshExcerpts(root: string, markdown: string) {
  return markdown.replace(FENCE, (block, fence: string, opening: string) => {
    const { from, only } = attributesOf(opening);
    return from ? `${fence}${opening}\n${excerpt(root, from, only)}${fence}` : block;
  });
}
