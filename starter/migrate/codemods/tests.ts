import type { Editor } from '../editor';
import { argumentsOf, callsTo, field, isKind, keyOf, ofKind, property } from '../syntax';
import { bindingsFrom, importsFrom, specifiers, statementOf, stringOf } from '../syntax';
import type { Context } from './context';

const ADAPTER = '@cfaester/enzyme-adapter-react-18';

/** What Bedplate's set-up does for every test. */
const BUILT_IN =
  /^((@testing-library\/)?jest-dom\/extend-expect|(react-testing-library|@testing-library\/react)\/cleanup-after-each|raf\/polyfill)$/;

const RENAMED: Record<string, string> = {
  'react-testing-library': '@testing-library/react',
  'dom-testing-library': '@testing-library/dom',
  'react-addons-test-utils': 'react-dom/test-utils',
};

export const isBuiltIn = (specifier: string) => BUILT_IN.test(specifier);

function followPackages(editor: Editor) {
  for (const statement of importsFrom(editor.root, BUILT_IN)) editor.remove(statement);
  for (const node of specifiers(editor.root)) {
    const name = stringOf(node) ?? '';
    if (Object.hasOwn(RENAMED, name)) editor.setString(node, RENAMED[name] ?? name);
    if (!/^enzyme-adapter-react-/.test(name)) continue;
    editor.setString(node, ADAPTER);
    const call = node.parent()?.parent();
    if (call && !statementOf(node).text().startsWith('import')) editor.after(call, '.default');
  }
  for (const { imported, local, node } of bindingsFrom(editor.root, /testing-library/)) {
    if (!/^wait(ForElement)?$/.test(imported)) continue;
    editor.replace(node, `waitFor as ${local}`);
    for (const call of editor.usesOf(local).flatMap((use) => use.parent() ?? [])) {
      if (call.text() === `${local}()`) editor.replace(call, `${local}(() => {})`);
    }
  }
}

/** The polyfill of `fetch` allowed a body where the standard allows none. */
function emptyResponses(editor: Editor) {
  for (const [body, options] of callsTo(editor.root, /^Response$/).map(argumentsOf)) {
    const hasNoBody = /^(204|205|304)$/.test(property(options, 'status')?.text() ?? '');
    if (body && hasNoBody && stringOf(body) === '') editor.replace(body, 'null');
  }
}

/** Jest no longer looks for a number in a text. */
function containNumbersAsText(editor: Editor) {
  const numbers = ofKind(editor.root, 'pair').filter((at) => isKind(field(at, 'value'), 'number'));
  const inText = /^expect\(.*\.((text|html)\(\)|textContent|innerHTML),?\)(\.not)?\.toContain$/;
  for (const value of callsTo(editor.root, inText).flatMap(argumentsOf)) {
    const name = field(value, 'property')?.text();
    if (!isKind(value, 'number') && !numbers.some((pair) => keyOf(pair) === name)) continue;
    editor.replace(value, `String(${value.text()})`);
  }
}

export function updateTests({ project }: Context) {
  project.rewrite('Look for numbers in a text as text', /toContain\(/, containNumbersAsText);
  project.rewrite('Left the body out of an empty Response', /new Response/, emptyResponses);
  project.rewrite(
    "Followed the test libraries' new names",
    /testing-library|jest-dom|enzyme-adapter|test-utils|raf\/poly/,
    followPackages,
  );
  // Jest refuses a snapshot file with the old link.
  for (const file of project.list(/\.snap$/)) {
    const link = 'https://jestjs.io/docs/snapshot-testing';
    project.write(file, project.read(file).replace(/(?<=^\/\/ Jest Snapshot v1, )\S+/, link));
  }
}
