import ts from 'typescript';

export const parse = (file: string, text: string) =>
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);

/** Every node under `root` that passes `test`, in the order of the text. */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node) => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

export const insert = (text: string, at: number, addition: string) =>
  text.slice(0, at) + addition + text.slice(at);

export const variable = (source: ts.SourceFile, name: string) =>
  findAll(source, ts.isVariableDeclaration).find((node) => node.name.getText() === name);

const declares = (node: ts.Node): node is ts.NamedDeclaration =>
  ts.isVariableDeclaration(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isBindingElement(node) ||
  ts.isParameter(node);

/** Every variable, function and parameter of that name. */
export const declarationsOf = (source: ts.SourceFile, name: string) =>
  findAll(source, declares).filter((node) => node.name?.getText() === name);

/** The array that `const <name> = [...]` holds. */
export function arrayNamed(source: ts.SourceFile, name: string) {
  const declaration = variable(source, name);
  const [array] = declaration ? findAll(declaration, ts.isArrayLiteralExpression) : [];
  if (!array) throw new Error(`${source.fileName} has no \`${name} = [...]\` to add to.`);
  return array;
}

/** The value of a property of an object literal. */
export function property(object: ts.Node, name: string) {
  if (!ts.isObjectLiteralExpression(object)) return undefined;
  return object.properties.filter(ts.isPropertyAssignment).find((p) => p.name.getText() === name)
    ?.initializer;
}

export const stringOf = (node?: ts.Node) =>
  node && ts.isStringLiteralLike(node) ? node.text : undefined;

/** The file's text with one more element in an array or an object: ahead of `before`, or else last. */
export function addElement(
  array: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression,
  code: string,
  before?: ts.Node,
) {
  const { text } = array.getSourceFile();
  if (before) return insert(text, startOfLine(before), `${code},\n`);

  const added = insert(text, array.end - 1, `${code},\n`);
  const { length, hasTrailingComma, end } = ts.isArrayLiteralExpression(array)
    ? array.elements
    : array.properties;
  return length === 0 || hasTrailingComma ? added : insert(added, end, ',');
}

/** Where a node starts, counting the comments above it but not one that ends the line before. */
export function startOfLine(node: ts.Node) {
  const [comment] = ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos) ?? [];
  return node.pos > 0 && comment ? comment.pos : node.getStart();
}
