import { parse } from '@babel/parser';
import type { Editor } from '../editor';
import { isTest } from '../project';
import { field, ofKind } from '../syntax';
import type { Context } from './context';

interface Token {
  type: { label?: string };
  start: number;
  end: number;
}

/** As Babel reads the file. The error, if it cannot. */
function readLeniently(text: string) {
  try {
    return parse(text, {
      sourceType: 'module',
      errorRecovery: true,
      tokens: true,
      plugins: ['jsx', 'decorators-legacy', 'exportDefaultFrom'],
    });
  } catch (error) {
    return error as SyntaxError & { loc: { line: number } };
  }
}

function escapeJsxText(editor: Editor, tokens: readonly Token[]) {
  for (const { type, start, end } of tokens) {
    const text = type.label === 'jsxText' ? editor.text.slice(start, end) : '';
    for (const { 0: sign, index } of text.matchAll(/[>}]/g)) {
      editor.splice(start + index, start + index + 1, `{'${sign}'}`);
    }
  }
}

/** Importing such a name gave undefined, and still does. */
function dropExports(editor: Editor, names: readonly string[]) {
  for (const specifier of names.length > 0 ? ofKind(editor.root, 'export_specifier') : []) {
    const isLocal = !field(specifier.parent()?.parent(), 'source');
    if (isLocal && names.includes(field(specifier, 'name')?.text() ?? '')) editor.remove(specifier);
  }
}

/** Mends the syntax errors that the old Babel let pass, and reports any other. */
export function mendSyntax({ project, old }: Context) {
  const mended: string[] = [];
  const inUse = project.reachable([old.entry]);

  for (const file of project.code().filter((at) => /\.jsx?$/.test(at))) {
    const text = project.read(file);
    const result = readLeniently(text);
    if (result instanceof Error) {
      if (!inUse.has(file) && !isTest(file)) continue;
      project.report.leave({
        file,
        line: result.loc.line,
        why: "This is not standard JavaScript. The build reads neither Flow's types nor `::`.",
        how: 'Rewrite it. flow-remove-types strips the types.',
      });
      continue;
    }
    const tokens = (result.tokens ?? []) as Token[];
    const undeclared = (result.errors ?? []).flatMap(
      (error) =>
        /^Export '(.*)' is not defined/.exec(String(Reflect.get(error, 'message')))?.[1] ?? [],
    );
    const hasStraySign = tokens.some(
      ({ type, start, end }) => type.label === 'jsxText' && /[>}]/.test(text.slice(start, end)),
    );
    if (!hasStraySign && undeclared.length === 0) continue;
    project.edit(file, (editor) => {
      escapeJsxText(editor, tokens);
      dropExports(editor, undeclared);
    });
    mended.push(file);
  }
  const what = 'Mended what only the old Babel accepted: `>` in JSX text, exports of nothing';
  if (mended.length > 0) project.report.changed(what, mended);
}
