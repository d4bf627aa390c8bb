import { existsSync, readFileSync } from 'node:fs';
import { compileCatalogue, findMistakes, parseCatalogue, type Texts } from './catalogue';

export interface Update {
  file: string;
  /** `formatCatalogue(texts)` gives the new file, in the layout that it has now. */
  texts: Texts;
  /** How `texts` differs from the file, a line each. Empty when the file is up to date. */
  changes: string[];
  notes: string[];
}

/** Its text is the name in app/brand.ts, so no extraction finds it. A language may still translate it. */
const APP_NAME = 'app.Layout.appName';

const read = (file: string, source: Texts): Texts =>
  existsSync(file) ? parseCatalogue(readFileSync(file), file, source) : new Map<string, string>();

/** The default locale's file mirrors the code, for translators to work from. */
export function updateSource(file: string, source: Texts): Update {
  compileCatalogue(source, file);
  const texts = read(file, source);
  const before = new Map(texts);
  const changes = [...new Set([...source.keys(), ...before.keys()])].flatMap((id) => {
    if (!before.has(id)) return [`add ${id}`];
    if (!source.has(id)) return [`remove ${id}`];
    if (before.get(id) === source.get(id)) return [];
    return [`replace ${id} ("${before.get(id)}") with its defaultMessage, which is what is shown`];
  });
  texts.clear();
  source.forEach((text, id) => texts.set(id, text));
  return { file, texts, changes, notes: [] };
}

/** A translation whose id has left the code stays, unless `prune`: the id may only be renamed. */
export function updateTranslation(file: string, source: Texts, prune = false): Update {
  const texts = read(file, source);
  const mistakes = findMistakes(texts, source, file);
  if (mistakes) throw mistakes;
  const changes: string[] = [];
  const notes: string[] = [];

  for (const [id, text] of texts) {
    if (source.has(id) || (id === APP_NAME && text)) continue;
    if (text && !prune) {
      notes.push(`${id} is no longer used. Move its text to the new id, or pass --prune.`);
    } else {
      texts.delete(id);
      changes.push(`remove ${id}`);
    }
  }
  for (const id of source.keys()) {
    if (texts.has(id)) continue;
    texts.set(id, '');
    changes.push(`add ${id}`);
  }

  const missing = [...texts.values()].filter((text) => !text.trim()).length;
  if (missing > 0) notes.push(`${missing} of ${source.size} messages are not translated yet.`);
  return { file, texts, changes, notes };
}
