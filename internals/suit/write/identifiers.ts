import ts from 'typescript';
import { findAll } from '../../generators/syntax';

const declares = (node: ts.Node) =>
  ts.isVariableDeclaration(node) ||
  ts.isBindingElement(node) ||
  ts.isParameter(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isEnumDeclaration(node) ||
  ts.isImportClause(node) ||
  ts.isImportSpecifier(node) ||
  ts.isNamespaceImport(node);

const declarations = (source: ts.SourceFile) =>
  findAll(source, ts.isIdentifier).filter(
    (node) => declares(node.parent) && node.parent.name === node,
  );

/** The names that a file declares or imports, at any depth. */
export const declaredIn = (source: ts.SourceFile) =>
  new Set(declarations(source).map(({ text }) => text));

/** The names that a file declares or imports at its top level. */
export function topLevelOf(source: ts.SourceFile) {
  const isScope = (node: ts.Node) => ts.isFunctionLike(node) || ts.isBlock(node);
  const top = declarations(source).filter((node) => !ts.findAncestor(node.parent.parent, isScope));
  return new Map(top.map((node) => [node.text, node]));
}

function isReference(node: ts.Identifier) {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  return !(['name', 'propertyName', 'right', 'qualifier'] as const).some(
    (role) =>
      (parent as Partial<Record<typeof role, ts.Node>>)[role] === node &&
      !ts.isBinaryExpression(parent),
  );
}

/** The names that a file uses, and for each whether it is needed at run time or only as a type. */
export function referencesIn(source: ts.SourceFile) {
  const isValue = new Map<string, boolean>();
  for (const node of findAll(source, ts.isIdentifier).filter(isReference)) {
    const isType = ts.findAncestor(
      node,
      (up) => ts.isTypeNode(up) && !ts.isExpressionWithTypeArguments(up),
    );
    isValue.set(node.text, isValue.get(node.text) === true || !isType);
  }
  return isValue;
}

export const hasDefaultExport = (source: ts.SourceFile) =>
  source.statements.some(
    (node) => ts.isExportAssignment(node) || /^export default\b/.test(node.getText()),
  );
