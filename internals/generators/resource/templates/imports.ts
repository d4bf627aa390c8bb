import { compareImports } from '../../imports';

export interface Import {
  from: string;
  /** As between the braces, so it may be `a as b`. */
  name: string;
  isDefault?: boolean;
  isType?: boolean;
}

/** Some code, and what it needs. */
export interface Snippet {
  code: string;
  imports: Import[];
}

export function statementOf(imports: Import[]) {
  const isAllTypes = imports.every(({ isType }) => isType);
  const named = imports
    .filter(({ isDefault }) => !isDefault)
    .sort((a, b) => Number(a.isType ?? 0) - Number(b.isType ?? 0) || a.name.localeCompare(b.name))
    .map(({ name, isType }) => (isType && !isAllTypes ? `type ${name}` : name));
  const names = [
    imports.find(({ isDefault }) => isDefault)?.name,
    named.length > 0 && `{ ${[...new Set(named)].join(', ')} }`,
  ];
  return `import ${isAllTypes ? 'type ' : ''}${names.filter(Boolean).join(', ')} from '${imports[0]?.from}';`;
}

/** Reads statements such as `import a, { b, type C } from 'd';`, one on each line. */
function read(statements: string): Import[] {
  const pattern = /import (type )?(\w+)?(?:, )?(?:\{ (.*) \})? from '(.+)';/g;
  return [...statements.matchAll(pattern)].flatMap(([, type, first, named, from = '']) => [
    ...(first ? [{ from, name: first, isDefault: true }] : []),
    ...(named?.split(', ') ?? []).map((name) => ({
      from,
      name: name.replace('type ', ''),
      isType: Boolean(type) || name.startsWith('type '),
    })),
  ]);
}

/** One statement for each module, in the linter's order, which can depend on the resource's name. */
export function imports(...sources: (string | Snippet | false)[]) {
  const all = sources.flatMap((each) =>
    typeof each === 'string' ? read(each) : each ? each.imports : [],
  );
  return [...new Set(all.map(({ from }) => from))]
    .sort(compareImports)
    .map((module) => statementOf(all.filter(({ from }) => from === module)))
    .join('\n');
}

export const codeOf = (snippets: Snippet[], separator = '\n') =>
  snippets.map(({ code }) => code).join(separator);
