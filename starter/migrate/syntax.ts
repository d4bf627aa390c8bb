import { Lang, parse, type Edit, type SgNode } from '@ast-grep/napi';

export type Node = SgNode;
export type { Edit };

/** The TSX grammar reads JavaScript with JSX too, and recovers from what it does not know. */
export const parseCode = (file: string, text: string): Node =>
  parse(file.endsWith('.ts') ? Lang.TypeScript : Lang.Tsx, text).root();

export function ofKind(node: Node, ...kinds: string[]): Node[] {
  try {
    return node.findAll({ rule: { any: kinds.map((kind) => ({ kind })) } });
  } catch (error) {
    // The grammar of .ts files has no such kinds.
    if (kinds.every((kind) => kind.startsWith('jsx_'))) return [];
    throw error;
  }
}

export const isKind = (node: Node | null | undefined, ...kinds: string[]) =>
  kinds.includes(String(node?.kind()));

export const field = (node: Node | null | undefined, name: string): Node | undefined =>
  node?.field(name as never) ?? undefined;

/** Without punctuation and comments. */
export const parts = (node: Node | null | undefined): Node[] =>
  node?.children().filter((child) => child.isNamed() && !isKind(child, 'comment')) ?? [];

export const argumentsOf = (call: Node | null | undefined) => parts(field(call, 'arguments'));

export const calleeOf = (call: Node | null | undefined) =>
  (field(call, 'function') ?? field(call, 'constructor'))?.text().replace(/\s/g, '') ?? '';

export const callsTo = (node: Node, callee: RegExp) =>
  ofKind(node, 'call_expression', 'new_expression').filter((call) => callee.test(calleeOf(call)));

export const startOf = (node: Node) => node.range().start.index;
export const endOf = (node: Node) => node.range().end.index;
export const lineOf = (node: Node) => node.range().start.line + 1;

export const linesOf = (node: Node) =>
  node
    .text()
    .split('\n')
    .map((_, index) => lineOf(node) + index);

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '' };

/** The value of a string, or of a template without substitutions. */
export function stringOf(node: Node | null | undefined): string | undefined {
  const isPlainTemplate = isKind(node, 'template_string') && !node?.text().includes('${');
  if (!node || !(isKind(node, 'string') || isPlainTemplate)) return undefined;
  const raw = node.text().slice(1, -1);
  if (isKind(node.parent(), 'jsx_attribute')) return raw;
  return raw.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|([^]))/gi, (_, ...[u, x, sign]: string[]) =>
    sign ? (ESCAPES[sign] ?? sign) : String.fromCharCode(parseInt(u ?? x ?? '', 16)),
  );
}

export const keyOf = (pair: Node) =>
  stringOf(field(pair, 'key')) ?? (field(pair, 'key') ?? pair).text();

/** The value of an object's property. For `{ key }`, that is the name itself. */
export function property(object: Node | null | undefined, key: string): Node | undefined {
  const found = parts(object).findLast((pair) => keyOf(pair) === key);
  return field(found, 'value') ?? found;
}

export const attribute = (tag: Node, name: string) =>
  parts(tag).find((part) => isKind(part, 'jsx_attribute') && part.child(0)?.text() === name);

export const tagsNamed = (node: Node, name: string) =>
  ofKind(node, 'jsx_opening_element', 'jsx_self_closing_element').filter(
    (tag) => field(tag, 'name')?.text() === name,
  );

export const statementOf = (node: Node): Node =>
  [node, ...node.ancestors()].find((at) => isKind(at.parent(), 'program', 'statement_block')) ??
  node;

export function namesDeclaredBy(statement: Node) {
  const isVariable = isKind(statement, 'lexical_declaration', 'variable_declaration');
  const names = isKind(statement, 'import_statement')
    ? [statement]
    : (isVariable ? parts(statement) : [statement]).flatMap((part) => field(part, 'name') ?? []);
  return names
    .flatMap((name) => ofKind(name, 'identifier', 'shorthand_property_identifier_pattern'))
    .map((name) => name.text());
}

/** The variables that a piece of code uses and does not declare itself. */
export function freeNames(node: Node): string[] {
  const declared = ofKind(node, 'formal_parameters', 'variable_declarator', 'arrow_function')
    .map((at) => field(at, 'name') ?? field(at, 'parameter') ?? at)
    .filter((at) => !isKind(at, 'arrow_function'))
    .flatMap((at) => ofKind(at, 'identifier', 'shorthand_property_identifier_pattern'))
    .map((name) => name.text());
  const used = ofKind(node, 'identifier', 'shorthand_property_identifier').map((at) => at.text());
  return [...new Set(used)].filter((name) => !declared.includes(name));
}

const LOADS = /^(import|require(\.resolve)?|System\.import|jest\.((do|un)?[mM]ock|requireActual))$/;

/** Each string that names a module. */
export function specifiers(root: Node): Node[] {
  const loads = { kind: 'call_expression', has: { field: 'function', regex: LOADS.source } };
  const kinds = [{ kind: 'import_statement' }, { kind: 'export_statement' }, loads];
  return root
    .findAll({ rule: { any: kinds } })
    .flatMap((node) => field(node, 'source') ?? argumentsOf(node)[0] ?? [])
    .filter((node) => stringOf(node) !== undefined);
}

export interface Binding {
  /** `default` and `*` stand for those two forms. */
  imported: string;
  local: string;
  node: Node;
  statement: Node;
}

export const importsFrom = (root: Node, module: RegExp) =>
  parts(root).filter(
    (node) =>
      isKind(node, 'import_statement') && module.test(stringOf(field(node, 'source')) ?? ''),
  );

export function bindingsFrom(root: Node, module: RegExp): Binding[] {
  return importsFrom(root, module).flatMap((statement) =>
    parts(parts(statement).find((part) => isKind(part, 'import_clause')))
      .flatMap((part) => (isKind(part, 'named_imports') ? parts(part) : part))
      .map((node) => {
        const form = isKind(node, 'namespace_import') ? '*' : 'default';
        const local = (parts(node).at(-1) ?? node).text();
        return { imported: field(node, 'name')?.text() ?? form, local, node, statement };
      }),
  );
}
