import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { extract } from '@formatjs/cli-lib';
import { CatalogueError, type Texts } from './catalogue';

interface Extracted {
  id: string;
  defaultMessage?: string;
  file: string;
}

function filesWithMessages(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[jt]sx?$/.test(name) && !/(^|[\\/])tests[\\/]|\.(test|d)\./.test(name))
    .map((name) => path.join(folder, name))
    .filter((file) => readFileSync(file, 'utf8').includes('defaultMessage'))
    .sort();
}

/** Every `defaultMessage` in the code under `folder`. */
export async function extractMessages(folder: string): Promise<Texts> {
  const texts: Texts = new Map();
  // File by file, so that a clash can name its place.
  for (const file of filesWithMessages(folder)) {
    const found = JSON.parse(await extract([file], { throws: true })) as Record<string, Extracted>;
    for (const [id, { defaultMessage = '' }] of Object.entries(found)) {
      if (texts.has(id) && texts.get(id) !== defaultMessage) {
        throw new CatalogueError(file, `the id "${id}" is used elsewhere with another text.`);
      }
      texts.set(id, defaultMessage);
    }
  }
  return texts;
}
