import type { Editor } from '../editor';
import { dereference } from '../old/evaluate';
import type { Project } from '../project';
import { argumentsOf, bindingsFrom, calleeOf, callsTo, field, freeNames, isKind } from '../syntax';
import { keyOf, lineOf, ofKind, parts, property, statementOf, stringOf } from '../syntax';
import type { Context } from './context';

const MODES: Record<string, string> = {
  '@@saga-injector/restart-on-remount': 'RESTART_ON_REMOUNT',
  '@@saga-injector/daemon': 'DAEMON',
  '@@saga-injector/once-till-unmount': 'ONCE_TILL_UNMOUNT',
};

/** What the old injectors did, read before they are removed. */
export function readOldInjectors(project: Project) {
  const sagas = project.read(project.find('app/utils/sagaInjectors') ?? '');
  const file = project.find('app/utils/reducerInjectors');
  const [rootReducer] = file ? argumentsOf(callsTo(project.parse(file), /replaceReducer$/)[0]) : [];
  return { defaultMode: /mode\s*\|\|\s*(\w+)/.exec(sagas)?.[1] ?? 'DAEMON', rootReducer };
}

type OldInjectors = ReturnType<typeof readOldInjectors>;

function enableInjection(editor: Editor, { rootReducer }: OldInjectors, module: string) {
  const [creation] = callsTo(editor.root, /^(legacy_)?createStore$|^\w+\([^]*\)\(createStore\)$/);
  const registries = ofKind(editor.root, 'assignment_expression').filter((at) =>
    /^\w+\.(runSaga|injectedReducers|injectedSagas)$/.test(field(at, 'left')?.text() ?? ''),
  );
  const declarator = creation?.ancestors().find((at) => isKind(at, 'variable_declarator'));
  const anchor = registries.at(-1) ?? (/runSaga/.test(editor.text) ? declarator : undefined);
  if (!anchor) return;
  const store = /^\w+/.exec(anchor.text())?.[0] ?? 'store';

  // The way that the old injector rebuilt the root reducer, or else the way that hot reloading does.
  const inScope = (name: string) => editor.usesOf(name).length > 0;
  const reloaded = argumentsOf(callsTo(editor.root, /replaceReducer$/)[0])[0];
  const factory = calleeOf(dereference(argumentsOf(creation)[0])) || 'createReducer';
  const root = [rootReducer, reloaded].find(
    (node) => node?.text().includes('injectedReducers') && freeNames(node).every(inScope),
  );
  const code = root?.text().replace(/\s+/g, ' ') ?? `${factory}(${store}.injectedReducers)`;

  editor.addStatement(statementOf(anchor), `enableInjection(${store}, () => ${code});`);
  editor.addImport(`import enableInjection from '${module}';`);
}

/** Bedplate's default is DAEMON, as 4.0's was. */
function nameTheMode(editor: Editor, mode: string, module: string) {
  const descriptors = bindingsFrom(editor.root, /(^|\/)injectSaga(\.[jt]sx?)?$/)
    .flatMap(({ local }) => callsTo(editor.root, new RegExp(`^${local}$`)))
    .flatMap((call) => argumentsOf(call)[0] ?? [])
    .filter((descriptor) => !property(dereference(descriptor), 'mode'));

  for (const descriptor of descriptors) {
    const isPlain = isKind(descriptor, 'object') && !descriptor.text().includes('...');
    const last = isPlain && parts(descriptor).at(-1);
    if (last) editor.addAfter(last, `mode: ${mode}`);
    else editor.replace(descriptor, `{ mode: ${mode}, ...${descriptor.text()} }`);
  }
  const isImported = bindingsFrom(editor.root, /./).some(({ local }) => local === mode);
  if (descriptors.length > 0 && !isImported)
    editor.addImport(`import { ${mode} } from '${module}';`);
}

function renameModes(editor: Editor) {
  for (const node of ofKind(editor.root, 'string')) {
    const mode = MODES[stringOf(node) ?? ''];
    if (typeof mode === 'string') editor.setString(node, `saga/${mode}`);
  }
}

function updateLibraryCalls(editor: Editor) {
  for (const options of callsTo(editor.root, /^connect$/).flatMap(
    (at) => argumentsOf(at)[3] ?? [],
  )) {
    for (const pair of parts(options)) {
      if (keyOf(pair) === 'withRef') editor.replace(field(pair, 'key') ?? pair, 'forwardRef');
      if (keyOf(pair) === 'pure') editor.remove(pair);
    }
  }
  // A ref now reaches the component itself.
  for (const call of callsTo(editor.root, /\.getWrappedInstance$/)) {
    editor.replace(call, field(field(call, 'function'), 'object')?.text() ?? '');
  }
  for (const { imported, local, node } of bindingsFrom(editor.root, /^reselect$/)) {
    if (imported === 'defaultMemoize') editor.replace(node, `lruMemoize as ${local}`);
  }
}

export function updateStore({ project, old, ours }: Context, injectors: OldInjectors) {
  const sources = project.sources();
  const stores = sources.filter((file) => /createStore\b/.test(project.read(file)));
  const store = stores.find((file) =>
    project.edit(file, (editor) =>
      enableInjection(editor, injectors, ours('store/enableInjection')),
    ),
  );
  if (store) {
    project.report.changed("Connected Bedplate's injectors to your store", [store]);
  } else {
    const [file = old.entry] = stores;
    project.report.leave({
      file,
      line: lineOf(callsTo(project.parse(file), /createStore$/)[0] ?? project.parse(file)),
      why: 'The place where the store is made was not recognised, so nothing can be injected into it.',
      how: `Give it \`runSaga\`, and call \`enableInjection(store, () => createReducer(store.injectedReducers))\` from '${ours('store/enableInjection')}'.`,
    });
  }

  project.rewrite("Gave the saga modes Bedplate's values", /@@saga-injector/, renameModes);
  const { defaultMode } = injectors;
  if (defaultMode !== 'DAEMON') {
    project.rewrite(
      `Named the saga mode that was the default, ${defaultMode}`,
      /injectSaga/,
      (editor) => nameTheMode(editor, defaultMode, ours('store/sagaRegistry')),
    );
  }
  project.rewrite(
    'Followed renamings in react-redux and reselect',
    /withRef|pure:|getWrappedInstance|defaultMemoize/,
    updateLibraryCalls,
  );
}
