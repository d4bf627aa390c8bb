import { matchPath } from 'react-router-dom';
import ts from 'typescript';
import { addFolder, addMessage, type Project } from './folder';
import { lines, quote } from './format';
import { addImport, importsOf, moduleOf, namesOf } from './imports';
import { toNames } from './names';
import type { Request } from './request';
import { addElement, arrayNamed, findAll, insert, parse, property, stringOf } from './syntax';

const ROUTES = 'app/routes.ts';
const SEGMENT = /^([\p{L}\d][\p{L}\d._~-]*|:[A-Za-z]\w*)$/u;

export function toPath(typed: string) {
  const refuse = (reason: string) => new Error(`"${typed}" cannot be an address: ${reason}.`);
  if (/^[a-z]:[\\/]/i.test(typed)) {
    throw refuse('the shell has made a file name of it. Write two slashes, as in //orders');
  }
  const segments = typed.trim().split('/').filter(Boolean);
  if (!segments.every((segment) => SEGMENT.test(segment))) {
    throw refuse('write it like /orders or /orders/:id');
  }
  if (/^(api|assets)$/i.test(segments[0] ?? '')) throw refuse('the server answers there itself');
  return `/${segments.join('/')}`;
}

/** The router ignores case, and what a parameter is called. */
const shapeOf = (path: string) => path.toLowerCase().replace(/:\w+/g, ':');

/** The first match wins, so a new route goes ahead of any that would match its address. */
function addRoute(text: string, path: string, route: string) {
  const table = arrayNamed(parse(ROUTES, text), 'routes');
  const rival = table.elements.find((element) => {
    const other = stringOf(property(element, 'path'));
    if (other === undefined) return false;
    if (shapeOf(other) === shapeOf(path)) {
      throw new Error(`${ROUTES} has a page at ${other} already. Choose another address.`);
    }
    const exact = property(element, 'exact')?.kind !== ts.SyntaxKind.FalseKeyword;
    return matchPath(path, { path: other, exact }) !== null;
  });
  return addElement(table, route, rival);
}

/** A table without a nav label has no use for `defineMessage`, so the import may be gone. */
function importDefineMessage(text: string) {
  const imports = importsOf(parse(ROUTES, text));
  if (imports.flatMap(namesOf).includes('defineMessage')) return text;

  const clause = imports.find((node) => moduleOf(node) === 'react-intl')?.importClause;
  return clause?.namedBindings && clause.phaseModifier === undefined
    ? insert(text, clause.namedBindings.getStart() + 1, 'defineMessage, ')
    : addImport(ROUTES, text, 'react-intl', "import { defineMessage } from 'react-intl';");
}

export function addPage(project: Project, request: Request) {
  const path = toPath(request.path ?? toNames(request.name).kebab);
  const { pascal, camel, title, lazy } = addFolder(project, { ...request, path });

  let text = project.draft.read(ROUTES) ?? '';
  if (findAll(parse(ROUTES, text), ts.isIdentifier).some((node) => node.text === pascal)) {
    throw new Error(`${ROUTES} uses the name ${pascal} already. Choose another.`);
  }

  // The nav would not know what to put in place of a parameter.
  const id = !path.includes(':') && `app.routes.${camel}`;
  if (id) {
    addMessage(project, id, title);
    text = importDefineMessage(text);
  }
  const route = lines(
    '{',
    `path: ${quote(path)}, component: ${pascal}, colours: schemes.paper,`,
    id && `navLabel: defineMessage({ id: '${id}', defaultMessage: ${quote(title)} }),`,
    '}',
  );
  const from = `containers/${pascal}${lazy ? '/Loadable' : ''}`;
  text = addImport(ROUTES, addRoute(text, path, route), from, `import ${pascal} from '${from}';`);
  project.draft.write(ROUTES, text);
}
