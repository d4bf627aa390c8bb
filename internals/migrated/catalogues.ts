// In a migrated app, every translation file overrides `defaultMessage`, the default locale's too.
// So no text in one is ever replaced.
import { existsSync, readFileSync } from 'node:fs';
import { parseCatalogue, type Texts } from '../intl/catalogue';
import { findDefaultMessages } from '../intl/extract';
import type { Update } from '../intl/update';

/** Every `defaultMessage` under `folder` that is plain text, and that its id has to itself. */
export function extractMessages(folder: string): Texts {
  const found = findDefaultMessages(folder, (file, { message }) =>
    console.warn(`${file} was not read to its end: ${message}`),
  );
  const texts: Texts = new Map();
  const shared = new Set<string>();
  for (const { id, defaultMessage } of found) {
    if (!id) continue;
    if (texts.has(id) && texts.get(id) !== defaultMessage) shared.add(id);
    texts.set(id, defaultMessage);
  }
  for (const id of shared) texts.delete(id);
  return texts;
}

function update(file: string, added: Texts, prune: boolean): Update {
  const texts: Texts = existsSync(file) ? parseCatalogue(readFileSync(file), file) : new Map([]);
  const missing = [...added].filter(([id]) => !texts.has(id));
  const unused = prune ? [...texts.keys()].filter((id) => !added.has(id)) : [];
  for (const [id, text] of missing) texts.set(id, text);
  for (const id of unused) texts.delete(id);

  const changes = [...missing.map(([id]) => `add ${id}`), ...unused.map((id) => `remove ${id}`)];
  return { file, texts, changes, notes: [] };
}

export const updateSource = (file: string, source: Texts) => update(file, source, false);

export const updateTranslation = (file: string, source: Texts, prune = false) =>
  update(file, new Map([...source.keys()].map((id) => [id, ''])), prune);
