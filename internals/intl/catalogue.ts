import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { CatalogueError, type Texts } from './catalogueFile';
import checkTranslation, { apostropheAdvice } from './checkTranslation';

export * from './catalogueFile';

export function compileCatalogue(texts: Texts, file: string) {
  const compiled = new Map<string, MessageFormatElement[]>();
  for (const [id, text] of texts) {
    try {
      if (text.trim()) compiled.set(id, parse(text));
    } catch (error) {
      const reason = (error as Error).message.toLowerCase().replaceAll('_', ' ');
      throw new CatalogueError(
        file,
        `"${id}" is not a valid ICU message (${reason}): ${text}${apostropheAdvice(text)}`,
      );
    }
  }
  return Object.fromEntries(compiled);
}

/** Such a mistake would show in that language alone, where no developer looks. Names them all. */
export function findMistakes(texts: Texts, source: Texts, file: string) {
  const problems = Object.keys(compileCatalogue(texts, file)).flatMap((id) => {
    const original = source.get(id);
    const problem = original !== undefined && checkTranslation(texts.get(id) ?? '', original);
    return problem ? [`"${id}" ${problem}`] : [];
  });
  return problems.length > 0 ? new CatalogueError(file, ...problems) : undefined;
}
