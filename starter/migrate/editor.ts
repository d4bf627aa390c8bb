import {
  bindingsFrom,
  endOf,
  field,
  isKind,
  ofKind,
  parseCode,
  parts,
  startOf,
  type Binding,
  type Edit,
  type Node,
} from './syntax';

/** Collects edits to one file. Whatever no edit covers stays as it is, byte for byte. */
export class Editor {
  readonly root: Node;
  private readonly edits: Edit[] = [];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.root = parseCode(file, text);
  }

  splice(startPos: number, endPos: number, text: string) {
    const insertedText = this.text.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
    this.edits.push({ startPos, endPos, insertedText });
  }

  replace = (node: Node, text: string) => this.splice(startOf(node), endOf(node), text);
  before = (node: Node, text: string) => this.splice(startOf(node), startOf(node), text);
  after = (node: Node, text: string) => this.splice(endOf(node), endOf(node), text);

  /** Keeps the quotes. */
  setString = (node: Node, raw: string) => this.splice(startOf(node) + 1, endOf(node) - 1, raw);

  private lineStart = (at: number) => (at === 0 ? 0 : this.text.lastIndexOf('\n', at - 1) + 1);

  indentOf = (node: Node) => /^[ \t]*/.exec(this.text.slice(this.lineStart(startOf(node))))?.[0];

  private startsLine = (node: Node) =>
    /^[ \t]*$/.test(this.text.slice(this.lineStart(startOf(node)), startOf(node)));

  /** Code with single quotes and semicolons, rewritten as this file's first import is written. */
  styled(code: string) {
    const sample = parts(this.root).find((node) => isKind(node, 'import_statement'));
    const quoted = sample?.text().includes('"') ? code.replaceAll("'", '"') : code;
    return !sample || sample.text().endsWith(';') ? quoted : quoted.replace(/;$/gm, '');
  }

  /** On the next line, behind any comment that ends this one. */
  addStatement(previous: Node, code: string) {
    const end = endOf(previous);
    const at = end + (/^[ \t]*\/\/.*/.exec(this.text.slice(end))?.[0].length ?? 0);
    const separator = /^[ \t]*(\r?\n|$)/.test(this.text.slice(at)) ? '' : ';';
    this.splice(at, at, `\n${this.indentOf(previous)}${this.styled(code)}${separator}`);
  }

  addImport(code: string) {
    const last = parts(this.root).findLast((node) => isKind(node, 'import_statement'));
    if (last) this.addStatement(last, code);
    else this.before(parts(this.root)[0] ?? this.root, `${code}\n`);
  }

  /** Adds to a list with commas, on a line of its own if its neighbour has one. */
  addAfter(item: Node, text: string) {
    this.after(item, `,${this.startsLine(item) ? `\n${this.indentOf(item)}` : ' '}${text}`);
  }

  /** Adds a JSX child or attribute, on a line of its own if its neighbour has one. */
  addBefore(item: Node, text: string) {
    this.before(item, `${text}${this.startsLine(item) ? `\n${this.indentOf(item)}` : ' '}`);
  }

  /** Removes a statement or a list's item, with its comma, and with its line if it has one. */
  remove(node: Node) {
    const end = endOf(node);
    const rest = this.text.slice(end);
    const line = this.startsLine(node) && /^,?[ \t]*(\/\/.*)?\r?\n/.exec(rest)?.[0];
    if (line) return this.splice(this.lineStart(startOf(node)), end + line.length, '');

    const comma = /^\s*,[ \t]*/.exec(rest)?.[0];
    const previous = node.prev();
    const start = !comma && previous?.text() === ',' ? startOf(previous) : startOf(node);
    this.splice(start, end + (comma?.length ?? 0), '');
  }

  /** Removes a statement with the line comments directly above it, which would explain nothing. */
  removeWithComments(statement: Node) {
    let first = statement;
    for (let above = first.prev(); above?.text().startsWith('//'); above = first.prev()) {
      const isAdjacent = above.range().end.line + 1 === first.range().start.line;
      if (!isAdjacent || !this.startsLine(above)) break;
      this.remove((first = above));
    }
    this.remove(statement);
  }

  removeBindings(gone: readonly Binding[]) {
    const all = bindingsFrom(this.root, /./);
    const isGone = ({ local }: Binding) => gone.some((other) => other.local === local);
    for (const statement of new Map(gone.map((at) => [at.statement.id(), at.statement])).values()) {
      const own = all.filter((binding) => binding.statement.id() === statement.id());
      if (own.every(isGone)) this.remove(statement);
      else for (const { node } of own.filter(isGone)) this.remove(node);
    }
  }

  /** Imports these names from another module. */
  moveBindings(moved: readonly Binding[], module: string) {
    const [first] = moved;
    if (!first) return;
    const source = field(first.statement, 'source');
    const siblings = bindingsFrom(this.root, /./).filter(
      ({ statement }) => statement.id() === first.statement.id(),
    );
    const isWhole = moved.every(({ statement }) => statement.id() === first.statement.id());
    if (source && isWhole && siblings.length === moved.length) {
      return this.setString(source, module);
    }
    this.removeBindings(moved);
    const names = moved.map(({ node }) => node.text()).join(', ');
    const at = this.lineStart(startOf(first.statement));
    const start = at === 0 ? startOf(first.statement) : at;
    this.splice(start, start, `${this.styled(`import { ${names} } from '${module}';`)}\n`);
  }

  usesOf = (name: string) =>
    ofKind(this.root, 'identifier', 'shorthand_property_identifier').filter(
      (node) =>
        node.text() === name && !node.ancestors().some((at) => isKind(at, 'import_statement')),
    );

  result() {
    const inOrder = this.edits.toSorted((a, b) => a.startPos - b.startPos || a.endPos - b.endPos);
    let [text, position] = ['', 0];
    for (const { startPos, endPos, insertedText } of inOrder) {
      // Two removals may share a comma, and an edit may lie within one.
      text += this.text.slice(position, Math.max(position, startPos)) + insertedText;
      position = Math.max(position, endPos);
    }
    return text + this.text.slice(position);
  }
}
