import ts from 'typescript';

const KEYED_METHOD = /^(get|set|has|update|delete|remove|merge|mergeDeep)(In)?$/;

/** What a name in the code stands for. A shorthand such as `{ name }` is a key and a value at once. */
export interface Meaning {
  key?: ts.Symbol;
  value?: ts.Symbol;
  /** It is a member of something without a type, so it could be anything. */
  isUnknown?: boolean;
}

function propertyOf(type: ts.Type | undefined, name: string) {
  const members = type?.isUnion() ? type.types : [type];
  return members.map((member) => member?.getProperty(name)).find(Boolean);
}

/** The `state` of `state.name`, of `state.set('name', …)` and of `state.getIn(['name', …])`. */
function receiverOf(node: ts.Node) {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return parent.expression;
  if (ts.isIdentifier(node)) return undefined;

  const argument =
    ts.isArrayLiteralExpression(parent) && parent.elements[0] === node ? parent : node;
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

export function meaningOf(
  checker: ts.TypeChecker,
  node: ts.Identifier | ts.StringLiteralLike,
): Meaning {
  const { parent, text } = node;
  const keyOf = (owner?: ts.Type) => ({
    key: origin(checker, propertyOf(owner, text)),
    isUnknown: Boolean(owner && owner.flags & ts.TypeFlags.Any),
  });

  const hasKey =
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isJsxAttribute(parent);
  if (hasKey && parent.name === node) {
    const value = origin(checker, checker.getShorthandAssignmentValueSymbol(parent));
    return { ...keyOf(checker.getContextualType(parent.parent)), value };
  }
  const receiver = receiverOf(node);
  if (receiver) return keyOf(checker.getTypeAtLocation(receiver));
  if (!ts.isIdentifier(node)) return { key: checker.getSymbolAtLocation(node) };

  const value = origin(checker, checker.getSymbolAtLocation(node));
  return { value, isUnknown: !value };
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
