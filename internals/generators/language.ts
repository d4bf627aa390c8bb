import path from 'node:path';
import { formatCatalogue } from '../intl/catalogue';
import { updateSource, updateTranslation } from '../intl/update';
import type { Project } from './folder';
import { quote } from './format';
import type { Request } from './request';
import { addElement, arrayNamed, parse, property, stringOf, variable } from './syntax';
import { toLocale } from './toLocale';

const I18N = 'app/i18n.ts';

function readLocales({ draft }: Project) {
  const source = parse(I18N, draft.read(I18N) ?? '');
  const table = arrayNamed(source, 'locales');
  const defaultCode = stringOf(variable(source, 'DEFAULT_LOCALE')?.initializer);
  const codes = table.elements.flatMap((element) => {
    const code = property(element, 'code');
    return (code?.getText() === 'DEFAULT_LOCALE' ? defaultCode : stringOf(code)) ?? [];
  });
  return { table, defaultCode, codes };
}

export function addLanguage(project: Project, request: Request) {
  const { code, name, dir } = toLocale(request.name);
  const { table, codes } = readLocales(project);
  if (codes.some((other) => other.toLowerCase() === code.toLowerCase())) {
    throw new Error(`${I18N} has the language ${code} already.`);
  }
  const entry = `{ code: '${code}', name: ${quote(name)}, dir: '${dir}' }`;
  project.draft.write(I18N, addElement(table, entry));
}

/** What `npm run extract-intl` would do, so that nobody has to run it afterwards. */
export function updateCatalogues(project: Project) {
  const { defaultCode, codes } = readLocales(project);
  for (const code of codes) {
    const file = `app/translations/${code}.json`;
    const update = code === defaultCode ? updateSource : updateTranslation;
    const { texts, changes } = update(path.join(project.draft.root, file), project.messages);
    if (changes.length > 0) project.draft.write(file, formatCatalogue(texts));
  }
}
