import type { Editor } from '../editor';
import { dereference } from '../old/evaluate';
import { argumentsOf, bindingsFrom, calleeOf, callsTo, endOf, field, isKind } from '../syntax';
import { ofKind, parts, startOf, type Node } from '../syntax';
import type { Context } from './context';

const EFFECTS = /^redux-saga\/(lib\/|es\/)?effects$/;

const isArray = (value?: Node) => isKind(value, 'array') || /\.map$/.test(calleeOf(value));

/** redux-saga 1 waits for an array only inside `all`. */
function wrapArrays(editor: Editor) {
  const arrays = ofKind(editor.root, 'yield_expression')
    .filter((at) => !/^yield\s*\*/.test(at.text()))
    .flatMap(parts)
    .filter((value) => isArray(dereference(value)));
  if (arrays.length === 0 || !/saga/i.test(editor.file + editor.text)) return;

  const bindings = bindingsFrom(editor.root, EFFECTS).filter(({ imported }) =>
    /^\w/.test(imported),
  );
  const existing = bindings.find(({ imported }) => imported === 'all')?.local;
  const name = existing ?? (editor.usesOf('all').length > 0 ? 'allEffects' : 'all');
  for (const array of arrays) {
    editor.before(array, `${name}(`);
    editor.after(array, ')');
  }
  if (existing) return;
  const specifier = name === 'all' ? name : `all as ${name}`;
  const last = bindings.findLast(({ imported }) => imported !== 'default');
  if (last) editor.addAfter(last.node, specifier);
  else editor.addImport(`import { ${specifier} } from 'redux-saga/effects';`);
}

/** `delay` and the watchers were functions. Now they are effects. */
function moveHelpers(editor: Editor) {
  const helpers = bindingsFrom(editor.root, /^redux-saga(\/lib)?$/).filter(({ imported }) =>
    /^(delay|takeEvery|takeLatest|throttle)$/.test(imported),
  );
  for (const use of helpers.flatMap(({ local }) => editor.usesOf(local))) {
    const outer = use.parent()?.parent();
    const [first, second] = argumentsOf(outer);
    if (
      outer &&
      first &&
      second &&
      startOf(first) === startOf(use) &&
      /^(call|fork)$/.test(calleeOf(outer))
    ) {
      editor.splice(startOf(outer), startOf(second), `${use.text()}(`);
    } else if (outer && isKind(outer, 'yield_expression') && /^yield\s*\*/.test(outer.text())) {
      editor.splice(startOf(outer), startOf(use), 'yield ');
    }
  }
  editor.moveBindings(helpers, 'redux-saga/effects');
}

function followRenamings(editor: Editor) {
  for (const { statement } of bindingsFrom(editor.root, /^redux-saga\/(lib|es)\/effects$/).slice(
    0,
    1,
  )) {
    editor.setString(field(statement, 'source') ?? statement, 'redux-saga/effects');
  }
  const utilities = bindingsFrom(editor.root, /^redux-saga\/(lib\/)?utils$/);
  editor.moveBindings(
    utilities.filter(({ imported }) => /^(cloneableGenerator|createMockTask)$/.test(imported)),
    '@redux-saga/testing-utils',
  );

  const renamed = { 'put.resolve': 'putResolve', 'take.maybe': 'takeMaybe' };
  for (const [before, after] of Object.entries(renamed)) {
    const calls = callsTo(editor.root, /^(put|take)\./).filter((at) => calleeOf(at) === before);
    for (const call of calls) editor.replace(field(call, 'function') ?? call, after);
    if (calls.length > 0) editor.addImport(`import { ${after} } from 'redux-saga/effects';`);
  }
  if (!bindingsFrom(editor.root, EFFECTS).some(({ local }) => /^(cancel|join)$/.test(local)))
    return;
  for (const call of callsTo(editor.root, /^(cancel|join)$/)) {
    const tasks = argumentsOf(call);
    const [first, last] = [tasks[0], tasks.at(-1)];
    if (!first || !last || (tasks.length === 1 && !isKind(first, 'spread_element'))) continue;
    editor.before(first, '[');
    editor.splice(endOf(last), endOf(last), ']');
  }
}

export function updateSagas({ project, old }: Context) {
  if (old.majorOf('redux-saga') !== 0) return;
  project.rewrite("Import redux-saga's helpers as effects", /redux-saga(\/lib)?['"]/, moveHelpers);
  project.rewrite(
    'Wrapped yielded arrays in `all`',
    /yield\s*\[|yield\b.*\.map\(|yield \w+;?$/m,
    wrapArrays,
  );
  project.rewrite('Followed renamings in redux-saga', /redux-saga\//, followRenamings);
}
