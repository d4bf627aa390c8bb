import type { Editor } from '../editor';
import { bindingsFrom, callsTo, endOf, field, importsFrom, isKind, ofKind, parts } from '../syntax';
import { specifiers, startOf, statementOf, stringOf, type Node } from '../syntax';
import type { Context } from './context';

const POLYFILL =
  /^(@babel\/polyfill|babel-polyfill|react-app-polyfill\/.*|whatwg-fetch|react-hot-loader\/patch)$/;

/** A statement, or the `if` that holds nothing else. */
function withItsCondition(node: Node) {
  const statement = statementOf(node);
  const block = statement.parent();
  const isAlone = parts(block).length === 1 && !field(block?.parent(), 'alternative');
  return (isAlone && isKind(block?.parent(), 'if_statement') && block?.parent()) || statement;
}

function removePolyfills(editor: Editor) {
  const unbound = importsFrom(editor.root, POLYFILL).filter((at) => parts(at).length === 1);
  for (const statement of unbound) editor.removeWithComments(statement);

  for (const check of parts(editor.root).filter((at) => isKind(at, 'if_statement'))) {
    if (
      !/^\(!\(?(window|global)( as any\))?\.Intl\)$/.test(field(check, 'condition')?.text() ?? '')
    )
      continue;
    const [otherwise] = parts(field(check, 'alternative'));
    const kept = isKind(otherwise, 'statement_block') ? parts(otherwise) : [otherwise ?? []].flat();
    if (check.prev()?.text().includes('polyfill')) editor.remove(check.prev() ?? check);
    editor.replace(check, kept.map((statement) => statement.text()).join('\n'));
  }
}

function removeOfflinePlugin(editor: Editor) {
  const runtime = /^(@lcdp\/)?offline-plugin\/runtime$/;
  const required = specifiers(editor.root).filter(
    (node) => runtime.test(stringOf(node) ?? '') && !isKind(node.parent(), 'import_statement'),
  );
  const variables = required.flatMap((node) => {
    const declarator = node.parent()?.parent()?.parent();
    return isKind(declarator, 'variable_declarator')
      ? (field(declarator, 'name')?.text() ?? [])
      : [];
  });
  const imported = bindingsFrom(editor.root, runtime);
  const uses = [...variables, ...imported.map(({ local }) => local)].flatMap(editor.usesOf);

  editor.removeBindings(imported);
  for (const node of [...required, ...uses]) editor.removeWithComments(withItsCondition(node));
}

/** React Refresh needs no wrapper. */
function removeHotLoader(editor: Editor) {
  const bindings = bindingsFrom(editor.root, /^react-hot-loader(\/root)?$/);
  for (const binding of bindings.filter(({ imported }) => imported === 'hot')) {
    const isRoot = binding.statement.text().includes('/root');
    const calls = callsTo(
      editor.root,
      new RegExp(`^${binding.local}${isRoot ? '' : '\\(module\\)'}$`),
    );
    if (calls.length !== editor.usesOf(binding.local).length) continue;
    for (const call of calls)
      editor.replace(call, field(call, 'arguments')?.text().slice(1, -1) ?? '');
    editor.removeBindings([binding]);
  }
}

function renderWithRoot(editor: Editor, mountModule: string) {
  const bindings = bindingsFrom(editor.root, /^react-dom$/);
  const callsOf = (name: string) =>
    bindings.flatMap(({ imported, local }) => {
      if (imported === name) return callsTo(editor.root, new RegExp(`^${local}$`));
      return /^(default|\*)$/.test(imported)
        ? callsTo(editor.root, new RegExp(`^${local}\\.${name}$`))
        : [];
    });
  const renders = callsOf('render');
  const containers = new Set(renders.map((call) => parts(field(call, 'arguments'))[1]?.text()));
  // One root, and no callback: anything else keeps the old call, which React 18 still has.
  if (containers.size !== 1 || renders.some((at) => parts(field(at, 'arguments')).length !== 2))
    return;

  const name = editor.usesOf('mount').length > 0 ? 'mountWithReact18' : 'mount';
  const unmounts = callsOf('unmountComponentAtNode');
  for (const call of renders) editor.replace(field(call, 'function') ?? call, name);
  for (const call of unmounts) editor.remove(statementOf(call));

  const isGone = (use: Node) =>
    [...renders, ...unmounts].some((call) => startOf(call) === startOf(use));
  const unused = bindings.filter(({ local }) => editor.usesOf(local).every(isGone));
  const statement = editor.styled(`import ${name} from '${mountModule}';`);
  const [first] = bindings;
  if (
    first &&
    unused.length === bindings.length &&
    new Set(bindings.map((at) => endOf(at.statement))).size === 1
  ) {
    editor.replace(first.statement, statement);
  } else {
    editor.addImport(statement);
  }
}

/** Gives `npm run generate` a place for its pages: ahead of the first route of the outermost Switch. */
function addFeatureRoutes({ project, old, ours }: Context) {
  const inUse = [...project.reachable([old.entry])].filter((file) => /\.[jt]sx?$/.test(file));
  const isAdded = inUse.some(
    (file) =>
      project.read(file).includes('Switch') &&
      project.edit(file, (editor) => {
        const name = bindingsFrom(editor.root, /^react-router(-dom)?$/).find(
          ({ imported }) => imported === 'Switch',
        )?.local;
        const element = ofKind(editor.root, 'jsx_element').find(
          (at) => name && field(field(at, 'open_tag'), 'name')?.text() === name,
        );
        const first = parts(element)
          .slice(1, -1)
          .find((child) => !isKind(child, 'jsx_text'));
        if (!first) return;
        editor.addBefore(first, '{featureRoutes}');
        editor.addImport(`import featureRoutes from '${ours('featureRoutes')}';`);
        project.report.changed('Made room for generated pages among the routes', [file]);
      }),
  );
  if (isAdded) return;
  project.report.leave({
    file: old.entry,
    why: 'No <Switch> was found, so a page from `npm run generate` will not be shown.',
    how: `Render the default export of '${ours('featureRoutes')}' among your routes.`,
  });
}

export function updateEntry(context: Context, stylesheets: readonly string[]) {
  const { project, old, ours } = context;
  project.rewrite(
    'Removed polyfills that no browser needs now',
    /polyfill|whatwg|\.Intl\)|loader\/patch/,
    removePolyfills,
  );
  project.rewrite(
    'Removed offline-plugin. Its visitors get a worker that removes itself',
    /offline-plugin/,
    removeOfflinePlugin,
  );
  project.rewrite('Removed react-hot-loader', /react-hot-loader/, removeHotLoader);
  project.rewrite(
    "Render with React 18's createRoot",
    /react-dom/,
    (editor) => renderWithRoot(editor, ours('utils/mount')),
    [old.entry],
  );
  for (const sheet of stylesheets) {
    const addFirst = (editor: Editor) => {
      const first = parts(editor.root).find((at) => isKind(at, 'import_statement'));
      if (first) editor.addBefore(first, editor.styled(`import '${sheet}';`));
    };
    project.rewrite(`Import ${sheet} in place of babel-plugin-import`, /./, addFirst, [old.entry]);
  }
  addFeatureRoutes(context);
}
