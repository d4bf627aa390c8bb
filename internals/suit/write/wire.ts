import path from 'node:path';
import ts from 'typescript';
import type { Draft } from '../../generators/draft';
import { format } from '../../generators/format';
import { addImport } from '../../generators/imports';
import { toNames } from '../../generators/names';
import { insert, parse, variable } from '../../generators/syntax';
import { followMoves } from '../../migrated/moves';
import { sourceFiles } from '../../sourceFiles';
import type { Report } from '../report';
import type { Container } from '../templates/container';
import { starterFiles } from '../templates/starter';
import { asLine } from './tags';

/** The body of the default export or, if that is wrapped, of the function named like the folder. */
function componentBody(source: ts.SourceFile, name: string) {
  const functions = source.statements.filter(ts.isFunctionDeclaration);
  const component =
    functions.find((node) => node.getText().startsWith('export default')) ??
    functions.find((node) => node.name?.text === name) ??
    variable(source, name)?.initializer;
  const isFunction =
    component && (ts.isFunctionDeclaration(component) || ts.isArrowFunction(component));
  return isFunction && component.body && ts.isBlock(component.body) ? component.body : undefined;
}

async function addComponent(draft: Draft, container: Container, report: Report) {
  const { folder } = container.suit;
  let names;
  try {
    names = toNames(path.basename(folder));
  } catch (error) {
    const at = { file: `${folder}/suit.json`, line: 1 };
    return report.mistake(at, (error as Error).message, 'Rename the folder.');
  }
  for (const [name, code] of Object.entries(starterFiles(container, names))) {
    const file = `${folder}/${name}`;
    if (draft.read(file) === undefined)
      draft.write(file, await format(file, followMoves(draft.moves, file, code)));
  }
}

/** Makes sure that the container calls `useSuit`, and writes a component if the folder has none. */
export async function wire(draft: Draft, container: Container, report: Report) {
  const { folder } = container.suit;
  const files = sourceFiles(draft.root, folder).filter(
    (file) => path.posix.dirname(file) === folder,
  );
  const index = files.find((file) => path.parse(file).name === 'index');
  if (!index) return addComponent(draft, container, report);

  const others = files.filter((file) => !file.endsWith('/useSuit.ts'));
  if (others.some((file) => /\buseSuit\b/.test(draft.read(file) ?? ''))) return;

  const text = draft.read(index) ?? '';
  const body = componentBody(parse(index, text), path.basename(folder));
  if (!body || text[body.getStart() + 1] !== '\n') {
    return report.note(
      { file: index, line: 1 },
      'Call useSuit() in this component, to start its reducer and sagas and get its props.',
    );
  }
  const called = insert(text, body.getStart() + 2, asLine('  useSuit();'));
  const statement = asLine("import useSuit from './useSuit';").trimEnd();
  draft.write(index, addImport(index, called, './useSuit', statement));
}
