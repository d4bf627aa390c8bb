import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import type { Draft } from '../../generators/draft';
import { format } from '../../generators/format';
import { findAll } from '../../generators/syntax';
import { sourceFiles } from '../../sourceFiles';
import { fromRoot, isWithin, type Config } from '../read/config';
import { placeIn, Report } from '../report';
import { declaredIn } from '../write/identifiers';
import { findRegions } from '../write/tags';
import { meaningOf, scopeOf } from './meaning';
import type { Rename } from './spread';

/** A file can only mean one of these names if it is in the container or names its folder. */
function candidates({ root, include }: Config, renames: Rename[]) {
  const folders = [...new Set(renames.map(({ folder }) => folder))];
  const homes = ['app', ...include.filter((folder) => !isWithin(folder, 'app'))];
  const files = new Set(homes.flatMap((home) => sourceFiles(root, home)));
  return [...files].filter((file) => {
    // Without these, what a stylesheet exports would have no type.
    if (file.endsWith('.d.ts')) return true;
    const text = readFileSync(path.join(root, file), 'utf8');
    const isNear = (folder: string) =>
      isWithin(file, folder) || text.includes(`/${path.basename(folder)}`);
    return folders.some(isNear) && renames.some(({ from }) => text.includes(from));
  });
}

/** The project as the last run left it, in which the old names still resolve. */
function createProgram(draft: Draft, files: string[]) {
  const { root } = draft;
  const read = ts.readConfigFile(path.join(root, 'tsconfig.json'), (file) => ts.sys.readFile(file));
  const config = { ...(read.config as object), include: [], files: [] };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const lean = { ...options, lib: ['lib.es2023.d.ts'], types: [], allowJs: true };

  const host = ts.createCompilerHost(lean, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  // Positions have to fit the draft's text, which has no carriage returns.
  host.readFile = (file) =>
    files.includes(fromRoot(root, file)) ? draft.read(fromRoot(root, file)) : ts.sys.readFile(file);
  return ts.createProgram(
    files.map((file) => path.join(root, file)),
    lean,
    host,
  );
}

const isName = (node: ts.Node) => ts.isIdentifier(node) || ts.isStringLiteralLike(node);

function renameIn(
  source: ts.SourceFile,
  checker: ts.TypeChecker,
  root: string,
  renames: Rename[],
  report: Report,
) {
  const [file, { text }] = [fromRoot(root, source.fileName), source];
  const generated = findRegions(file, text, new Report()).filter(
    ({ kind }) => kind !== 'name-only',
  );
  const declared = declaredIn(source);
  const renameOf = (symbol?: ts.Symbol) =>
    renames.find(
      ({ folder, scope, from }) =>
        from === symbol?.name &&
        symbol.declarations?.some(
          (each) =>
            fromRoot(root, path.dirname(each.getSourceFile().fileName)) === folder &&
            scopeOf(each) === scope,
        ),
    );

  const edits = findAll(source, isName).flatMap((node) => {
    const suspect = renames.find(({ from }) => from === node.text);
    if (!suspect) return [];
    const meaning = meaningOf(checker, node);

    const start = node.getStart() + (ts.isIdentifier(node) ? 0 : 1);
    const [key, value] = [renameOf(meaning.key)?.to, renameOf(meaning.value)?.to];
    const isTaken = value !== undefined && declared.has(value);
    if (isTaken || (meaning.isUnknown && !value)) {
      const why = isTaken ? `this file has a ${value} already` : 'its type is not known';
      if (!generated.some((region) => region.start <= start && start < region.end)) {
        report.note(
          placeIn(file, text, start),
          `${node.text} may have to become ${suspect.to}. It is left alone, as ${why}.`,
        );
      }
      return [];
    }
    if (!key && !value) return [];
    const isSplit = ts.isShorthandPropertyAssignment(node.parent) && key !== value;
    const content = isSplit ? `${key ?? node.text}: ${value ?? node.text}` : (key ?? value);
    return [{ start, end: start + node.text.length, content }];
  });
  return edits.reduceRight(
    (next, edit) => next.slice(0, edit.start) + edit.content + next.slice(edit.end),
    text,
  );
}

/** Renames by what the type checker says a name means, so a namesake is never touched. */
export async function followRenames(
  config: Config,
  draft: Draft,
  renames: Rename[],
  report: Report,
) {
  const files = candidates(config, renames);
  const program = createProgram(draft, files);

  for (const file of files) {
    const source = program.getSourceFile(path.join(draft.root, file));
    if (!source) continue;
    const text = renameIn(source, program.getTypeChecker(), draft.root, renames, report);
    if (text === source.text) continue;
    // A longer name may need a line break. A file that was not formatted stays as it is.
    const wasFormatted = (await format(file, source.text).catch(() => '')) === source.text;
    draft.write(file, wasFormatted ? await format(file, text) : text);
  }
}
