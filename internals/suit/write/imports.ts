import ts from 'typescript';
import { format, quote } from '../../generators/format';
import { addImport, compareImports, importsOf, moduleOf } from '../../generators/imports';
import { parse } from '../../generators/syntax';
import { asBlock, asLine, cut, type Region } from './tags';

/** Where a name can be imported from. `as` is `default`, `*`, or its name there if that differs. */
export interface Source {
  from: string;
  as?: string;
}

export type Sources = Map<string, Source>;

/** The sources of the names that `code` imports. */
export function sourcesIn(code: ts.SourceFile): Sources {
  const sources: Sources = new Map();
  for (const node of importsOf(code)) {
    const [from, { name, namedBindings: bindings } = {}] = [moduleOf(node), node.importClause];
    if (name) sources.set(name.text, { from, as: 'default' });
    if (bindings && ts.isNamespaceImport(bindings))
      sources.set(bindings.name.text, { from, as: '*' });
    for (const each of bindings && ts.isNamedImports(bindings) ? bindings.elements : []) {
      sources.set(each.name.text, { from, as: each.propertyName?.text });
    }
  }
  return sources;
}

export interface Need extends Source {
  name: string;
  isValue: boolean;
}

function statementsFor(from: string, needs: Need[]) {
  const statement = (clause: string, parts: Need[]) =>
    `import ${parts.some(({ isValue }) => isValue) ? '' : 'type '}${clause} from ${quote(from)};`;
  const namespaces = needs.filter(({ as }) => as === '*');
  const main = needs.find(({ as }) => as === 'default');
  const members = needs.filter((need) => need.as !== '*' && need !== main);

  const isMixed = members.some(({ isValue }) => isValue) || main?.isValue;
  const list = members.map(
    ({ name, as, isValue }) =>
      `${isMixed && !isValue ? 'type ' : ''}${as ? `${as} as ` : ''}${name}`,
  );
  const braces = list.length > 0 ? [`{ ${list.join(', ')} }`] : [];
  const statements = namespaces.map((need) => statement(`* as ${need.name}`, [need]));

  // `import type` takes a default or braces, not both.
  if (main?.isValue) return [...statements, statement([main.name, ...braces].join(', '), [main])];
  if (main) statements.push(statement(main.name, [main]));
  return [...statements, ...braces.map((clause) => statement(clause, members))];
}

/**
 * Replaces the generated imports, which are `old`. Each has tags of its own, so that the user's
 * imports can stand between them in the linter's order.
 */
export async function replaceImports(file: string, text: string, old: Region[], needs: Need[]) {
  const sorted = needs.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const modules = [...new Set(needs.map(({ from }) => from))].sort(compareImports);
  const code = modules.flatMap((from) =>
    statementsFor(
      from,
      sorted.filter((need) => need.from === from),
    ),
  );
  const wanted = importsOf(parse(file, await format(file, code.join('\n')))).map((node) => ({
    from: moduleOf(node),
    tagged: (node.getText().includes('\n') ? asBlock : asLine)(node.getText()),
  }));

  const present = old.map(({ start, end }) => text.slice(start, end));
  if (present.join('') === wanted.map(({ tagged }) => tagged).join('')) return text;

  // A comment at the top of the file stays there.
  const top = Math.min(old[0]?.start ?? Infinity, importsOf(parse(file, text))[0]?.getStart() ?? 0);
  const rest = cut(
    text.slice(top),
    old.map((region) => ({ ...region, start: region.start - top, end: region.end - top })),
  );
  // Markers first: to `addImport`, a closing tag would look like a comment on the next import.
  const marked = wanted.reduce(
    (next, { from }, index) =>
      addImport(file, next, from, `import ${quote(from)}; // @suit-import ${index}`),
    rest,
  );
  const filled = marked.replace(
    /^.*\/\/ @suit-import (\d+)\n?/gm,
    (_, index) => wanted[Number(index)]?.tagged ?? '',
  );
  return text.slice(0, top) + filled;
}
