import { readFileSync } from 'node:fs';
import path from 'node:path';
import { onDemand } from '../onDemand';
import { sourceFiles } from '../sourceFiles';
import { CatalogueError, type Texts } from './catalogue';

interface Found {
  file: string;
  id?: string;
  defaultMessage: string;
}

/** The build asks once for each language, and the development server after each edit. */
const cache = new Map<string, { source: string; found: Found[] }>();

/** Every `defaultMessage` in the code under `folder`, with its file. `onError` lets it go on. */
export function findDefaultMessages(
  folder: string,
  onError?: (file: string, error: Error) => void,
): Found[] {
  const { transformMessages } = onDemand<typeof import('./transform')>(__filename, './transform');

  function findIn(file: string) {
    const source = readFileSync(file, 'utf8');
    if (!source.includes('defaultMessage')) return [];
    const cached = cache.get(file);
    if (cached?.source === source) return cached.found;

    const found: Found[] = [];
    try {
      transformMessages(file, source, {
        onMsgExtracted(_, messages) {
          for (const { id, defaultMessage } of messages) {
            if (defaultMessage !== undefined) found.push({ file, id, defaultMessage });
          }
        },
      });
    } catch (error) {
      if (!onError) throw error;
      onError(file, error as Error);
    }
    cache.set(file, { source, found });
    return found;
  }

  return sourceFiles(folder, '.')
    .filter((name) => !/(^|\/)tests\/|\.(test|d)\./.test(name))
    .flatMap((name) => findIn(path.join(folder, name)));
}

/** The same by id. Each message needs one, and no id may have two texts. */
export function extractMessages(folder: string): Texts {
  const texts: Texts = new Map();
  for (const { file, id, defaultMessage } of findDefaultMessages(folder)) {
    if (!id) throw new CatalogueError(file, `"${defaultMessage}" needs an id that is plain text.`);
    if (texts.has(id) && texts.get(id) !== defaultMessage) {
      throw new CatalogueError(file, `the id "${id}" is used elsewhere with another text.`);
    }
    texts.set(id, defaultMessage);
  }
  return texts;
}
