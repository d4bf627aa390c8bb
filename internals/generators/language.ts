import path from 'node:path';
import { formatCatalogue } from '../intl/catalogue';
import { catalogueRules } from '../intl/rules';
import { moved } from '../migrated/moves';
import type { Project } from './folder';
import { quote } from './format';
import type { Request } from './request';
import { addElement, arrayNamed, parse, property, stringOf, variable } from './syntax';
import { toLocale } from './toLocale';

function readLocales({ draft }: Project) {
  const file = moved(draft.moves, 'app/i18n.ts');
  const source = parse(file, draft.read(file) ?? '');
  const table = arrayNamed(source, 'locales');
  const defaultCode = stringOf(variable(source, 'DEFAULT_LOCALE')?.initializer);
  const codes = table.elements.flatMap((element) => {
    const code = property(element, 'code');
    return (code?.getText() === 'DEFAULT_LOCALE' ? defaultCode : stringOf(code)) ?? [];
  });
  return { file, table, defaultCode, codes };
}

export function addLanguage(project: Project, request: Request) {
  const { code, name, dir } = toLocale(request.name);
  const { file, table, codes } = readLocales(project);
  if (codes.some((other) => other.toLowerCase() === code.toLowerCase())) {
    throw new Error(`${file} has the language ${code} already.`);
  }
  const entry = `{ code: '${code}', name: ${quote(name)}, dir: '${dir}' }`;
  project.draft.write(file, addElement(table, entry));
}

/** What `npm run extract-intl` would do, so that nobody has to run it afterwards. */
export function updateCatalogues(project: Project) {
  const { defaultCode, codes } = readLocales(project);
  const { updateSource, updateTranslation } = catalogueRules(project.draft.root);
  for (const code of codes) {
    const file = `app/translations/${code}.json`;
    const update = code === defaultCode ? updateSource : updateTranslation;
    const { texts, changes } = update(path.join(project.draft.root, file), project.messages);
    if (changes.length > 0) project.draft.write(file, formatCatalogue(texts));
  }
}
