import { parse } from '@babel/parser';

interface Span {
  start?: number | null;
  end?: number | null;
}

/** The parts of the first release's app/routes.ts, as text. */
function readTable(text: string) {
  const cut = ({ start, end }: Span) => text.slice(start ?? 0, end ?? 0);
  const table = {
    imports: new Map<string, string>(),
    routes: [] as string[],
    schemes: '',
    rest: '',
  };

  for (const node of parse(text, { sourceType: 'module', plugins: ['typescript'] }).program.body) {
    const declared = node.type === 'ExportNamedDeclaration' ? node.declaration : undefined;
    const [variable] = declared?.type === 'VariableDeclaration' ? declared.declarations : [];
    const name = variable?.id.type === 'Identifier' && variable.id.name;

    if (node.type === 'ImportDeclaration' && node.specifiers.length > 0) {
      for (const specifier of node.specifiers) {
        const clause =
          specifier.type === 'ImportSpecifier' ? `{ ${cut(specifier)} }` : cut(specifier);
        table.imports.set(
          specifier.local.name,
          `import ${clause} from '${node.source.value.replace(/^\.\//, '')}';`,
        );
      }
    } else if (name === 'routes' && variable?.init?.type === 'ArrayExpression') {
      table.routes = variable.init.elements.map((element) => cut(element ?? {}));
    } else if (name === 'schemes') {
      table.schemes = cut(node);
    } else {
      table.rest += cut(node).replace(/\s/g, '');
    }
  }
  return table;
}

function featureFile(
  folder: string,
  routes: readonly string[],
  imports: ReadonlyMap<string, string>,
) {
  const words = new Set(
    routes
      .join()
      .replace(/'[^']*'/g, '')
      .match(/[\w$]+/g),
  );
  const needed = [...imports].filter(([name]) => words.has(name)).map(([, line]) => line);
  return [
    ...needed.map((line) => line.replace(new RegExp(`'containers/${folder}(?=[/'])`), "'.")),
    "import { schemes } from 'components/Layout/schemes';",
    "import type { Feature } from 'containers/App/types';",
    '',
    `export default {\n  routes: [${routes.join(', ')}],\n} satisfies Feature;\n`,
  ].join('\n');
}

const componentOf = (route: string) => /\bcomponent: (\w+)/.exec(route)?.[1] ?? '';

const folderOf = (route: string, imports: ReadonlyMap<string, string>) =>
  /'containers\/(\w+)/.exec(imports.get(componentOf(route)) ?? '')?.[1];

const pathOf = (route: string) => /\bpath: (['"])(.*?)\1/.exec(route)?.[2];

/**
 * What the user made of the first release's table of routes: a `feature.ts` for each of their
 * folders, in the table's order, and their colours. Nothing if the file has other edits too.
 */
export function readOwnRoutes(
  oursText: string,
  baseText: string,
  hasFolder: (name: string) => boolean,
) {
  const [ours, base] = [readTable(oursText), readTable(baseText)];
  if (ours.rest !== base.rest || ours.routes.length === 0) return undefined;

  const isLost = (route: string) =>
    hasFolder(folderOf(route, base.imports) ?? '') &&
    !ours.routes.some((other) => componentOf(other) === componentOf(route));
  if (base.routes.some(isLost)) return undefined;

  const squeeze = (code: string) => code.replace(/\s|,(?=\s*\})/g, '');
  const own = ours.routes.filter((route) => !base.routes.map(squeeze).includes(squeeze(route)));
  const byFolder = new Map<string, string[]>();
  for (const route of own) {
    const folder = folderOf(route, ours.imports);
    // An example's route now lies beside other things that it plugs in. The home page's does not.
    if (!folder || (base.imports.has(componentOf(route)) && folder !== 'HomePage'))
      return undefined;
    byFolder.set(folder, [...(byFolder.get(folder) ?? []), route]);
  }

  const lastExample = ours.routes.findLastIndex(
    (route) => !own.includes(route) && pathOf(route)?.includes(':'),
  );
  return {
    schemes: ours.schemes === base.schemes ? undefined : { from: base.schemes, to: ours.schemes },
    features: [...byFolder].map(([folder, routes]) => ({
      folder,
      code: featureFile(folder, routes, ours.imports),
      /** It stood ahead of a pattern of the examples, which might otherwise hide it. */
      goesFirst: ours.routes.indexOf(routes[0] ?? '') < lastExample,
    })),
  };
}
