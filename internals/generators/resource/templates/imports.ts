import { compareImports } from '../../imports';

const moduleOf = (statement: string) => /'([^']+)';$/.exec(statement)?.[1] ?? '';

/** Import statements in the linter's order, which can depend on the resource's name. */
export const imports = (...statements: (string | false | undefined)[]) =>
  statements
    .flatMap((each) => (each ? each.split('\n').map((line) => line.trim()) : []))
    .filter(Boolean)
    .sort((a, b) => compareImports(moduleOf(a), moduleOf(b)))
    .join('\n');

/** The names between an import's braces, each once. */
export const named = (names: string[]) => [...new Set(names)].sort().join(', ');
