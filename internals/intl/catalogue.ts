import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { CatalogueError, type Texts } from './catalogueFile';

export * from './catalogueFile';

export function compileCatalogue(texts: Texts, file: string) {
  const compiled = new Map<string, MessageFormatElement[]>();
  for (const [id, text] of texts) {
    try {
      if (text.trim()) compiled.set(id, parse(text));
    } catch (error) {
      const reason = (error as Error).message.toLowerCase().replaceAll('_', ' ');
      throw new CatalogueError(file, `"${id}" is not a valid ICU message (${reason}): ${text}`);
    }
  }
  return Object.fromEntries(compiled);
}
