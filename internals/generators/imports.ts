import ts from 'typescript';
import { insert, parse, startOfLine, stringOf } from './syntax';

const INTERNAL =
  /^(api|components|containers|images|shared|store|styles|testing|utils)\/|^(brand|configureStore|features|i18n|routes)$/;

function group(from: string) {
  if (from.startsWith('..')) return 3;
  if (from.startsWith('.')) return 4;
  return INTERNAL.test(from) ? 2 : 1;
}

/** The order of ESLint's `import-x/order`: by group, then folder by folder. */
export function compareImports(a: string, b: string) {
  const key = (from: string) => `${group(from)}${from.toLowerCase().replaceAll('/', '\0')}`;
  return Number(key(a) > key(b)) - Number(key(a) < key(b));
}

export const importsOf = (source: ts.SourceFile) =>
  source.statements.filter(ts.isImportDeclaration);

export const moduleOf = (node: ts.ImportDeclaration) => stringOf(node.moduleSpecifier) ?? '';

/** The names that an import brings into its file. */
export function namesOf({ importClause }: ts.ImportDeclaration): string[] {
  const { name, namedBindings: bindings } = importClause ?? {};
  const others = bindings && ts.isNamedImports(bindings) ? bindings.elements : [bindings];
  return [name, ...others.map((other) => other?.name)].flatMap((each) => each?.text ?? []);
}

/** The file's text with `statement`, an import of `from`, where the linter wants it. */
export function addImport(file: string, text: string, from: string, statement: string) {
  const imports = importsOf(parse(file, text));
  const next = imports.find((node) => compareImports(moduleOf(node), from) > 0);
  if (next) return insert(text, startOfLine(next), `${statement}\n`);

  const last = imports.at(-1);
  if (!last) return `${statement}\n\n${text}`;
  const lineEnd = text.indexOf('\n', last.end);
  return insert(text, lineEnd < 0 ? text.length : lineEnd, `\n${statement}`);
}
