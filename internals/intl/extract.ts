import { readFileSync } from 'node:fs';
import path from 'node:path';
import { sourceFiles } from '../sourceFiles';
import { CatalogueError, type Texts } from './catalogue';

const filesWithMessages = (folder: string) =>
  sourceFiles(folder, '.')
    .filter((name) => !/(^|\/)tests\/|\.(test|d)\./.test(name))
    .map((name) => path.join(folder, name));

/** Every `defaultMessage` in the code under `folder`. */
export async function extractMessages(folder: string): Promise<Texts> {
  const { transformMessages } = await import('./transform');
  const texts: Texts = new Map();

  function add(file: string, found: { id?: string; defaultMessage?: string }[]) {
    for (const { id, defaultMessage } of found) {
      if (defaultMessage === undefined) continue;
      if (!id)
        throw new CatalogueError(file, `"${defaultMessage}" needs an id that is plain text.`);
      if (texts.has(id) && texts.get(id) !== defaultMessage) {
        throw new CatalogueError(file, `the id "${id}" is used elsewhere with another text.`);
      }
      texts.set(id, defaultMessage);
    }
  }

  for (const file of filesWithMessages(folder)) {
    const source = readFileSync(file, 'utf8');
    if (source.includes('defaultMessage')) transformMessages(file, source, { onMsgExtracted: add });
  }
  return texts;
}
