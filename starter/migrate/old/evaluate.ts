import path from 'node:path';
import { argumentsOf, calleeOf, field, isKind, keyOf, ofKind, parts, stringOf } from '../syntax';
import type { Node } from '../syntax';

/** What stands for the project's folder in a path. */
const TOP = '/<project>';

export const toProjectPath = (value: unknown) =>
  typeof value === 'string' && value.startsWith(TOP) ? `.${value.slice(TOP.length)}` : undefined;

/** Follows a variable to the value that it is declared with. */
export function dereference(node: Node | undefined): Node | undefined {
  if (!node || !isKind(node, 'identifier', 'shorthand_property_identifier')) return node;
  const declaration = ofKind(node.getRoot().root(), 'variable_declarator').find(
    (at) => field(at, 'name')?.text() === node.text(),
  );
  return field(declaration, 'value');
}

/**
 * The value of literal data and of paths, or undefined. The old configuration is not run here:
 * its packages may not be installed, and may not run on this Node.
 */
export function evaluate(start: Node | undefined, file: string): unknown {
  if (start?.text() === '__dirname') return path.posix.join(TOP, file, '..');
  const node = dereference(start);
  if (!node) return undefined;
  const valueOf = (part: Node | undefined) => evaluate(part, file);

  if (isKind(node, 'true', 'false')) return node.text() === 'true';
  if (isKind(node, 'number')) return Number(node.text());
  if (isKind(node, 'array')) return parts(node).map(valueOf);
  if (isKind(node, 'object')) {
    const pairs = parts(node).filter((part) => !isKind(part, 'spread_element'));
    return Object.fromEntries(pairs.map((at) => [keyOf(at), valueOf(field(at, 'value') ?? at)]));
  }
  if (calleeOf(node) === 'process.cwd') return TOP;
  if (/^(path\.)?(resolve|join)$/.test(calleeOf(node))) {
    const segments = argumentsOf(node).map(valueOf);
    if (!segments.every((segment) => typeof segment === 'string')) return undefined;
    return path.posix.resolve(TOP, ...segments.map((at) => at.replace(/^\/(?!<project>)/, '')));
  }
  return stringOf(node);
}

/** Whether `evaluate` gives all of the value. */
export function isLiteral(start: Node | undefined): boolean {
  const node = dereference(start);
  if (!isKind(node, 'array', 'object')) return evaluate(node, '') !== undefined;
  return parts(node).every((part) => isLiteral(field(part, 'value') ?? part));
}

export const asRecord = (value: unknown) =>
  (typeof value === 'object' && value !== null ? value : {}) as Record<string, unknown>;

export const asStrings = (value: unknown) =>
  [value].flat().filter((item) => typeof item === 'string');
