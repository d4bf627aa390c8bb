// How to find the place for an addition. Each gives nothing unless there is exactly one.
import ts from 'typescript';
import { addSibling, only, type Edit } from '../resource/edits';
import { addElement, declarationsOf, findAll, insert } from '../syntax';

type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/** Looks through `as`, `satisfies`, brackets, `defineMessages(…)` and `() => …`, and through nothing else. */
function listIn(node?: ts.Node): List | undefined {
  if (!node) return undefined;
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return node;
  if (
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isParenthesizedExpression(node)
  ) {
    return listIn(node.expression);
  }
  if (ts.isArrowFunction(node)) return listIn(node.body);
  const isMessages = ts.isCallExpression(node) && node.expression.getText() === 'defineMessages';
  return isMessages ? listIn(node.arguments[0]) : undefined;
}

const isNamedValue = (node: ts.Node) =>
  ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node);

/** The array or the object that a variable or a property called `name` holds. */
export const listNamed = (source: ts.SourceFile, name: string) =>
  only(
    findAll(source, isNamedValue)
      .filter((node) => node.name.getText() === name)
      .flatMap(({ initializer }) => listIn(initializer) ?? []),
  );

/** For a file in which a field of the same name may hold a list too. */
export function topListNamed(source: ts.SourceFile, name: string) {
  const declarations = source.statements
    .filter(ts.isVariableStatement)
    .flatMap((each) => each.declarationList.declarations);
  return listIn(declarations.find((node) => node.name.getText() === name)?.initializer);
}

export const keysOf = (list?: List) =>
  list && ts.isObjectLiteralExpression(list)
    ? list.properties.flatMap(({ name }) => name?.getText().replace(/^['"]|['"]$/g, '') ?? [])
    : [];

export const toList = (name: string, find = topListNamed): Pick<Edit, 'where' | 'apply'> => ({
  where: `to \`${name}\``,
  apply(source, code) {
    const list = find(source, name);
    return list && addElement(list, code);
  },
});

/** The last member of an interface or of a type in braces. */
export function addMember(
  type: ts.InterfaceDeclaration | ts.TypeLiteralNode | undefined,
  code: string,
) {
  if (!type) return undefined;
  const { text } = type.getSourceFile();
  const before = text.slice(0, type.end - 1).trimEnd();
  return insert(text, before.length, `\n${code}\n`);
}

const isJsx = (node: ts.Node) => ts.isJsxElement(node) || ts.isJsxFragment(node);

const functionOf = (node: ts.Node) => ts.findAncestor(node, ts.isFunctionLike);

/** After the form's last field, but outside any group, condition or loop that holds only some of them. */
export function afterFields(source: ts.SourceFile, code: string) {
  const calleeOf = ({ expression }: ts.JsxSpreadAttribute) =>
    /^(\w+\.)?field(?=\()/.exec(expression.getText())?.[0];
  const fields = findAll(source, ts.isJsxSpreadAttribute).filter(calleeOf);
  const [first, last] = [fields[0], fields.at(-1)];
  const callee = last && calleeOf(last);
  if (!first || !callee) return undefined;

  // The function that has the form. Any other around a field is a callback, which may run many times.
  const owner = only(declarationsOf(source, callee.replace('.field', '')).map(functionOf));
  const { parent: opening } = last.parent;
  const element = ts.isJsxOpeningElement(opening) ? opening.parent : opening;
  const sibling = ts.findAncestor(
    element,
    ({ parent }) =>
      parent && isJsx(parent) && parent.pos <= first.pos && functionOf(parent) === owner,
  );
  const isAlone = first === last && functionOf(element) === owner;
  const place = sibling ?? (isAlone ? element : undefined);
  return place && addSibling(place, code.replace('form.field', callee));
}
