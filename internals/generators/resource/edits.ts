// Additions to files that their owner may have changed since they were generated.
import ts from 'typescript';
import { movedName } from '../../migrated/moves';
import type { Draft } from '../draft';
import { addImport, importsOf, moduleOf, namesOf } from '../imports';
import { declarationsOf, insert, parse } from '../syntax';
import {
  imports as statementsOf,
  statementOf,
  type Import,
  type Snippet,
} from './templates/imports';

export interface Edit extends Snippet {
  file: string;
  /** Where the code goes, for a person: "to the array `sortable`". */
  where: string;
  /** The file's new text, or nothing if it has no place that is clearly the right one. */
  apply: (source: ts.SourceFile, code: string) => string | undefined;
}

/** The only one, if there is exactly one. */
export const only = <Item>(items: readonly Item[]) => (items.length === 1 ? items[0] : undefined);

/** Nothing if the file has the name for something else. */
function withImport(file: string, text: string, needed: Import) {
  const source = parse(file, text);
  const local = needed.name.split(' ').at(-1) ?? '';
  const importer = importsOf(source).find((node) => namesOf(node).includes(local));
  if (importer) return moduleOf(importer) === needed.from ? text : undefined;
  if (declarationsOf(source, local).length > 0) return undefined;

  const twin = importsOf(source).find((node) => moduleOf(node) === needed.from);
  if (!twin) return addImport(file, text, needed.from, statementOf([needed]));
  // One statement for the module, as the linter wants it.
  const plain = twin
    .getText()
    .replace(/\s+/g, ' ')
    .replace(/,? ?\}/, ' }')
    .replace(/\{ ?/, '{ ')
    .replaceAll('"', "'")
    .replace(/;?$/, ';');
  if (/[*]|\/\//.test(plain)) return insert(text, twin.end, `\n${statementOf([needed])}`);
  return (
    text.slice(0, twin.getStart()) +
    statementsOf(plain, { code: '', imports: [needed] }) +
    text.slice(twin.end)
  );
}

/** Whether the compiler can read it. An edit of a file that it cannot read could land anywhere. */
const isSound = (fileName: string, text: string) =>
  !ts.transpileModule(text, {
    fileName,
    reportDiagnostics: true,
    compilerOptions: { jsx: ts.JsxEmit.Preserve },
  }).diagnostics?.length;

/** Makes the edit in the draft, and says whether it could. */
export function tryEdit(draft: Draft, { file, code, imports, apply }: Edit) {
  const before = draft.read(file);
  let text = before && isSound(file, before) ? apply(parse(file, before), code) : undefined;
  for (const needed of imports) {
    text &&= withImport(file, text, { ...needed, from: movedName(draft.moves, file, needed.from) });
  }
  if (text) draft.write(file, text);
  return Boolean(text);
}

/** Each line as deep as its open braces say. */
function indented(code: string) {
  let depth = 2;
  const lines = code
    .split('\n')
    .map((line) => line.trim().replace(/ +\/>/, ' />'))
    .filter(Boolean);
  return lines
    .map((line) => {
      if (line.startsWith('}')) depth -= 1;
      const text = '  '.repeat(depth) + line;
      if (line.endsWith('{')) depth += 1;
      return text;
    })
    .join('\n');
}

/** An edit as an instruction. */
export function describeEdit(edit: Edit) {
  const addition = `In ${edit.file}, add ${edit.where}:\n${indented(edit.code)}`;
  if (edit.imports.length === 0) return addition;
  return `${addition}\n  It needs these imports, which the file may have already:\n${indented(statementsOf(edit))}`;
}

/** The file's text with `code` as the next JSX after `element`. */
export function addSibling(element: ts.Node, code: string) {
  const { text } = element.getSourceFile();
  if (ts.isJsxElement(element.parent) || ts.isJsxFragment(element.parent)) {
    return insert(text, element.end, `\n${code}`);
  }
  return insert(insert(text, element.end, `\n${code}\n</>`), element.getStart(), '<>\n');
}
