import type { Editor } from '../editor';
import { argumentsOf, attribute, bindingsFrom, callsTo, field, isKind } from '../syntax';
import { parts, property, statementOf, tagsNamed } from '../syntax';
import type { Context } from './context';

/** react-router-redux looks for the store in a context that react-redux no longer fills. */
function passTheStore(editor: Editor) {
  const router = bindingsFrom(editor.root, /^react-router-redux$/).find(
    ({ imported }) => imported === 'ConnectedRouter',
  );
  const [store] = tagsNamed(editor.root, 'Provider').flatMap(
    (tag) => attribute(tag, 'store') ?? [],
  );
  for (const tag of router && store ? tagsNamed(editor.root, router.local) : []) {
    const history = attribute(tag, 'history');
    if (history && store && !attribute(tag, 'store')) editor.addBefore(history, store.text());
  }
}

function importHistoryByName(editor: Editor) {
  for (const { imported, local, statement } of bindingsFrom(
    editor.root,
    /^history\/create\w+History$/,
  )) {
    const name = /create\w+History(?=['"])/.exec(statement.text())?.[0] ?? '';
    if (imported !== 'default') continue;
    const specifier = name === local ? name : `${name} as ${local}`;
    editor.replace(statement, editor.styled(`import { ${specifier} } from 'history';`));
  }
}

/** connected-react-router 4 wrapped the root reducer. Since 5, it is the reducer of a slice. */
function unwrapRootReducer(editor: Editor, onFound: (call: string) => void) {
  for (const call of callsTo(editor.root, /^connectRouter$/)) {
    const parent = call.parent();
    const variable = isKind(parent, 'variable_declarator') && field(parent, 'name')?.text();
    const direct = parent && isKind(parent, 'call_expression') ? [parent] : [];
    const wrappings = variable ? callsTo(editor.root, new RegExp(`^${variable}$`)) : direct;
    if (wrappings.length === 0) continue;

    for (const wrapping of wrappings)
      editor.replace(wrapping, argumentsOf(wrapping)[0]?.text() ?? '');
    if (variable) editor.removeWithComments(statementOf(call));
    onFound(call.text());
  }
}

function addRouterSlice(editor: Editor, call: string, imports: string[]) {
  const slices = callsTo(editor.root, /^combineReducers$/).flatMap(
    (at) => argumentsOf(at)[0] ?? [],
  );
  const root = slices.find((at) => at.text().includes('...')) ?? slices[0];
  const [first] = parts(root);
  if (!first || !isKind(root, 'object') || property(root, 'router')) return;
  editor.addBefore(first, `router: ${call},`);
  for (const statement of imports) editor.addImport(statement);
}

function updateConnectedRouter({ project, old }: Context) {
  const sources = project.sources();
  let found: { call: string; file: string } | undefined;
  for (const file of sources.filter((at) => project.read(at).includes('connectRouter'))) {
    project.edit(file, (editor) => unwrapRootReducer(editor, (call) => (found = { call, file })));
  }
  if (!found) return;

  const { call, file: wrapper } = found;
  const combining = sources.filter((file) => project.read(file).includes('combineReducers'));
  const file =
    [wrapper, project.find('app/reducers')].find((at) => combining.includes(at ?? '')) ?? '';
  const entry = `connected-react-router${old.listed['redux-immutable'] ? '/immutable' : ''}`;
  // The reducer reads its history only for its first state, and ConnectedRouter corrects that.
  const elsewhere = [
    `import { connectRouter } from '${entry}';`,
    "import { createBrowserHistory } from 'history';",
  ];
  const add = (editor: Editor) =>
    file === wrapper
      ? addRouterSlice(editor, call, [])
      : addRouterSlice(editor, 'connectRouter(createBrowserHistory())', elsewhere);

  if (file && project.edit(file, add)) {
    project.report.changed("Made the router's reducer a slice, as connected-react-router 6 wants", [
      file,
    ]);
  } else {
    project.report.leave({
      file: wrapper,
      why: 'connected-react-router 6 needs its reducer as a slice, and the root reducer was not found.',
      how: 'Add `router: connectRouter(history)` to it.',
    });
  }
}

export function updateRouter(context: Context) {
  const { project, old } = context;
  project.rewrite(
    "Pass the store to react-router-redux's router",
    /react-router-redux/,
    passTheStore,
  );
  project.rewrite("Import history's factories by name", /history\/create/, importHistoryByName);
  if ((old.majorOf('connected-react-router') ?? 5) < 5) updateConnectedRouter(context);
}
