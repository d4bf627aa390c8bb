import ts from 'typescript';

const KEYED_METHOD = /^(get|set|has|update|delete|remove|merge|mergeDeep)(In)?$/;

/** What a name in the code stands for. A shorthand such as `{ name }` is a key and a value at once. */
export interface Meaning {
  key?: ts.Symbol;
  value?: ts.Symbol;
}

function propertyOf(type: ts.Type | undefined, name: string) {
  const members = type?.isUnion() ? type.types : [type];
  return members.map((member) => member?.getProperty(name)).find(Boolean);
}

/** The `state` of `state.set('name', …)` and of `state.getIn(['name', …])`. */
function receiverOf(literal: ts.Node) {
  const { parent } = literal;
  const argument =
    ts.isArrayLiteralExpression(parent) && parent.elements[0] === literal ? parent : literal;
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== argument) return undefined;
  const method = call.expression;
  return ts.isPropertyAccessExpression(method) && KEYED_METHOD.test(method.name.text)
    ? method.expression
    : undefined;
}

/** Follows an import, or a variable made by `const { name } = …`, to where the name comes from. */
function origin(checker: ts.TypeChecker, symbol?: ts.Symbol) {
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) return checker.getAliasedSymbol(symbol);
  const element = symbol?.valueDeclaration;
  const isShorthand =
    element &&
    ts.isBindingElement(element) &&
    ts.isObjectBindingPattern(element.parent) &&
    !element.propertyName &&
    !element.dotDotDotToken;
  return isShorthand ? propertyOf(checker.getTypeAtLocation(element.parent), symbol.name) : symbol;
}

/** Undefined for a string that is only text. */
export function meaningOf(
  checker: ts.TypeChecker,
  node: ts.Identifier | ts.StringLiteralLike,
): Meaning | undefined {
  const { parent, text } = node;
  const isKey =
    (ts.isPropertyAssignment(parent) ||
      ts.isShorthandPropertyAssignment(parent) ||
      ts.isJsxAttribute(parent)) &&
    parent.name === node;
  if (isKey) {
    return {
      key: propertyOf(checker.getContextualType(parent.parent), text),
      value: origin(checker, checker.getShorthandAssignmentValueSymbol(parent)),
    };
  }
  if (ts.isIdentifier(node)) return { value: origin(checker, checker.getSymbolAtLocation(node)) };

  const receiver = receiverOf(node);
  if (receiver) return { key: propertyOf(checker.getTypeAtLocation(receiver), text) };
  const key = checker.getSymbolAtLocation(node);
  return key && { key };
}

/** The scope, as a `Rename` names it, of a declaration in generated or name-only code. */
export function scopeOf(declaration: ts.Declaration) {
  const { parent } = declaration;
  if (ts.isInterfaceDeclaration(parent)) return parent.name.text;
  if (ts.isPropertyAssignment(declaration)) {
    if (declaration.getSourceFile().fileName.endsWith('/useSuit.ts')) return 'props';
    const isSlice =
      declaration.initializer.getText() === `${declaration.name.getText()}InitialState`;
    return isSlice ? 'slice' : undefined;
  }
  const statement = ts.isVariableDeclaration(declaration) ? parent.parent : declaration;
  return statement.parent && ts.isSourceFile(statement.parent) ? 'module' : undefined;
}
