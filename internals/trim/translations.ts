import { formatCatalogue, parseCatalogue } from '../intl/catalogueFile';
import type { Tree } from './tree';

function codeOf(tree: Tree) {
  const files = [...tree].filter(([file]) => /^app\/.*\.[jt]sx?$/.test(file));
  return files
    .filter(([file]) => !file.includes('/tests/'))
    .map(([, text]) => text.toString())
    .join();
}

export type Catalogue = Record<string, string>;

/** Drops the messages that only removed code used. Any other translation stays. */
export function trimTranslations(
  before: Tree,
  after: Tree,
  added: Record<string, Catalogue> | undefined,
) {
  const [codeBefore, codeAfter] = [codeOf(before), codeOf(after)];
  const isGone = (id: string) => codeBefore.includes(`'${id}'`) && !codeAfter.includes(`'${id}'`);
  const untranslated = Object.keys(added?.en ?? {}).map((id) => [id, ''] as const);

  for (const [file, content] of after) {
    const locale = /^app\/translations\/(.+)\.json$/.exec(file)?.[1];
    if (!locale) continue;
    const saved = parseCatalogue(content, file);
    const old = Object.fromEntries(saved);
    const texts = { ...old, ...Object.fromEntries(untranslated), ...added?.[locale] };
    const entries = Object.entries(texts).filter(([id]) => !isGone(id));
    if (!added && entries.length === Object.keys(old).length) continue;
    after.set(file, Buffer.from(formatCatalogue(entries, saved)));
  }
}
