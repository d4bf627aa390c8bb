import ts from 'typescript';
import type { Draft } from '../../generators/draft';
import { format } from '../../generators/format';
import { parse } from '../../generators/syntax';
import { placeIn, Report } from '../report';
import { declaredIn, referencesIn, topLevelOf } from './identifiers';
import { replaceImports, sourcesIn, type Sources } from './imports';
import { asBlock, asNameOnly, blankOut, cut, findRegions, type Region } from './tags';

/** What the generator wants in one file. */
export interface Content {
  /** Rewritten on each run. Its imports are worked out from the names that it uses. */
  body: string;
  /** Functions for the user to fill in, by name. Each is written once. */
  starters?: Map<string, string>;
}

const append = (text: string, addition: string) =>
  text.trim() ? `${text.trimEnd()}\n\n${addition}` : addition;

/** The generated regions of a file, sorted into imports and the rest. */
function survey(file: string, text: string, report: Report) {
  const [imports, others]: [Region[], Region[]] = [[], []];
  for (const region of findRegions(file, text, report).filter(({ kind }) => kind !== 'name-only')) {
    const { statements } = parse(file, text.slice(region.start, region.end));
    const count = statements.filter(ts.isImportDeclaration).length;
    const at = placeIn(file, text, region.start);
    // No block is written with both, so two have run together, with the user's code between them.
    if (count > 0 && count < statements.length) {
      report.mistake(
        at,
        'This block holds imports and other code.',
        'Restore the tags that are missing, or move the import out.',
      );
    } else if (region.kind === 'line' && /^\s*}/.test(text.slice(region.start))) {
      report.mistake(
        at,
        '@suit-line ends a statement of several lines.',
        'Remove the tag to keep the statement.',
      );
    }
    (count > 0 ? imports : others).push(region);
  }
  return { imports, others, mine: parse(file, blankOut(text, [...imports, ...others])) };
}

export function generatedRegions(file: string, text: string, report: Report) {
  const { imports, others } = survey(file, text, report);
  return [...imports, ...others].sort((a, b) => a.start - b.start);
}

/** The user's own code in a file. */
export const ownCode = (draft: Draft, file: string) =>
  survey(file, draft.read(file) ?? '', new Report()).mine;

function checkNames(
  mine: ts.SourceFile,
  body: ts.SourceFile,
  content: Content,
  sources: Sources,
  report: Report,
) {
  const [generated, used, imported] = [topLevelOf(body), referencesIn(body), sourcesIn(mine)];
  for (const [name, node] of topLevelOf(mine)) {
    const at = placeIn(mine.fileName, mine.text, node.getStart());
    const source = used.has(name) && !content.starters?.has(name) && sources.get(name);
    if (generated.has(name) || (source && source.from !== imported.get(name)?.from)) {
      const remedy = 'Rename one of the two or, if this is generated code, restore its tags.';
      report.mistake(at, `${name} is a duplicate: the code for suit.json needs that name.`, remedy);
    } else if (
      /.(Worker|CustomFunction)$/.test(name) &&
      content.starters?.has(name) === false &&
      !referencesIn(mine).has(name)
    ) {
      report.note(at, `Nothing in suit.json calls ${name}. Move its code, or delete it.`);
    }
  }
}

/** Puts `body` where the last one was. A block inside the user's code is no place for it. */
function replaceBody(text: string, old: Region[], mine: ts.SourceFile, body: string) {
  const isTopLevel = ({ start }: Region) =>
    !mine.statements.some((s) => s.getStart() < start && start < s.end);
  const home = old.find((region) => region.kind === 'block' && isTopLevel(region));
  if (!body) return cut(text, old);
  if (!home) return append(cut(text, old), asBlock(body));

  const after = cut(
    text,
    old.filter(({ start }) => start > home.start),
  ).slice(home.end);
  return cut(
    text.slice(0, home.start) + asBlock(body) + after,
    old.filter(({ start }) => start < home.start),
  );
}

/** Brings the generated parts of a file up to date. Every other character stays as it is. */
export async function weave(
  draft: Draft,
  file: string,
  content: Content,
  sources: Sources,
  report: Report,
) {
  const before = draft.read(file);
  if (!content.body && !before?.includes('@suit')) return;

  const body = await format(file, content.body);
  const bodyTree = parse(file, body);
  const mistakesBefore = report.mistakes.length;
  const { imports, others, mine } = survey(file, before ?? '', report);
  if (report.mistakes.length === mistakesBefore)
    checkNames(mine, bodyTree, content, sources, report);
  if (report.mistakes.length > mistakesBefore) return;

  let text = replaceBody(before ?? '', others, mine, body);
  const written = topLevelOf(mine);
  for (const [name, code] of content.starters ?? []) {
    if (!written.has(name)) text = append(text, asNameOnly(await format(file, code)));
  }

  // What an editor has added to a generated import stays for as long as it is used.
  const earlier = imports.map(({ start, end }) => before?.slice(start, end)).join('');
  const known = new Map([...sourcesIn(parse(file, earlier)), ...sources]);
  const now = survey(file, text, report);
  const [inBody, local] = [referencesIn(bodyTree), declaredIn(now.mine)];
  const declared = new Set([...topLevelOf(bodyTree).keys(), ...topLevelOf(now.mine).keys()]);
  const inMine = new Map([...referencesIn(now.mine)].filter(([name]) => !local.has(name)));

  const needs = [...known]
    .filter(([name]) => (inBody.has(name) || inMine.has(name)) && !declared.has(name))
    .map(([name, source]) => ({
      ...source,
      name,
      isValue: Boolean(inBody.get(name) || inMine.get(name)),
    }));
  text = await replaceImports(file, text, now.imports, needs);
  draft.write(file, text.trim() ? text : undefined);
}
