import { matchPath } from 'react-router-dom';
import ts from 'typescript';
import { moved } from '../migrated/moves';
import type { Draft } from './draft';
import { addImport, importsOf, moduleOf, namesOf } from './imports';
import type { Names } from './names';
import { addElement, arrayNamed, findAll, parse, property, stringOf } from './syntax';

/** The router ignores case, and what a parameter is called. */
const shapeOf = (path: string) => path.toLowerCase().replace(/:\w+/g, ':');

function routesIn(node: ts.Node) {
  return findAll(node, ts.isObjectLiteralExpression).flatMap((route) => {
    const path = stringOf(property(route, 'path'));
    const exact = property(route, 'exact')?.kind !== ts.SyntaxKind.FalseKeyword;
    return path === undefined ? [] : [{ path, exact, file: node.getSourceFile().fileName }];
  });
}

/** The routes of an entry: those in the file that it is imported from, or its own. */
function routesOf(draft: Draft, entry: ts.Expression) {
  const from = importsOf(entry.getSourceFile()).find((node) =>
    namesOf(node).includes(entry.getText()),
  );
  const stem = from && `app/${moduleOf(from).replace(/^\.\//, '')}`;
  const file =
    stem && ['.ts', '.tsx', '.js'].map((end) => stem + end).find((name) => draft.has(name));
  return routesIn(file ? parse(file, draft.read(file) ?? '') : entry);
}

/** `export` or `delete` may name a page, but not a variable. */
function isFree(name: string, list: ts.SourceFile) {
  const token = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name).scan();
  const isTaken = findAll(list, ts.isIdentifier).some(({ text }) => text === name);
  return token === ts.SyntaxKind.Identifier && !isTaken && !/^(arguments|eval)$/.test(name);
}

/** Writes a container's `feature.ts`, whose routes have these `paths`, and lists it. */
export function addFeature(draft: Draft, { pascal, camel }: Names, paths: string[], code: string) {
  const file = moved(draft.moves, 'app/features.ts');
  const list = parse(file, draft.read(file) ?? '');
  const table = arrayNamed(list, 'features');
  const entries = table.elements.map((entry) => ({ entry, routes: routesOf(draft, entry) }));

  const twin = entries
    .flatMap(({ routes }) => routes)
    .find((route) => paths.map(shapeOf).includes(shapeOf(route.path)));
  if (twin)
    throw new Error(`${twin.file} has a page at ${twin.path} already. Choose another address.`);

  // The first match wins, so a new feature goes ahead of any that would hide one of its pages.
  const rival = entries.find(({ routes }) =>
    routes.some((route) => paths.some((path) => matchPath(path, route))),
  );
  const name = isFree(camel, list) ? camel : `${camel}Feature`;
  const from = `containers/${pascal}/feature`;
  const listed = addElement(table, name, rival?.entry);

  draft.write(`app/${from}.ts`, code);
  draft.write(file, addImport(file, listed, from, `import ${name} from '${from}';`));
}
