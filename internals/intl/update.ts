import { existsSync, readFileSync } from 'node:fs';
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { CatalogueError, compileCatalogue, parseCatalogue, type Texts } from './catalogue';

export interface Update {
  file: string;
  texts: Texts;
  /** How `texts` differs from the file, a line each. Empty when the file is up to date. */
  changes: string[];
  notes: string[];
}

const read = (file: string): Texts =>
  existsSync(file) ? parseCatalogue(readFileSync(file), file) : new Map<string, string>();

function placeholders(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [element.value, ...placeholders(element.children)];
    const options = 'options' in element ? Object.values(element.options) : [];
    return [element.value, ...options.flatMap(({ value }) => placeholders(value))];
  });
}

/** A placeholder that the code does not fill would show as an error, and only in that language. */
function assertKnownPlaceholders(texts: Texts, source: Texts, file: string) {
  for (const [id, elements] of Object.entries(compileCatalogue(texts, file))) {
    const original = source.get(id);
    if (original === undefined) continue;
    const known = placeholders(parse(original));
    const unknown = placeholders(elements).find((name) => !known.includes(name));
    if (unknown) {
      throw new CatalogueError(file, `"${id}" uses {${unknown}}, which is not in: ${original}`);
    }
  }
}

/** The default locale's file mirrors the code, for translators to work from. */
export function updateSource(file: string, source: Texts): Update {
  compileCatalogue(source, file);
  const before = read(file);
  const changes = [...new Set([...source.keys(), ...before.keys()])].flatMap((id) => {
    if (!before.has(id)) return [`add ${id}`];
    if (!source.has(id)) return [`remove ${id}`];
    if (before.get(id) === source.get(id)) return [];
    return [`replace ${id} ("${before.get(id)}") with its defaultMessage, which is what is shown`];
  });
  return { file, texts: source, changes, notes: [] };
}

/** A translation whose id has left the code stays, unless `prune`: the id may only be renamed. */
export function updateTranslation(file: string, source: Texts, prune = false): Update {
  const texts = read(file);
  assertKnownPlaceholders(texts, source, file);
  const changes: string[] = [];
  const notes: string[] = [];

  for (const [id, text] of texts) {
    if (source.has(id)) continue;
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
