import path from 'node:path';
import type { Locale } from '../../app/i18n';
import { formatCatalogue } from '../intl/catalogue';
import { updateSource, updateTranslation } from '../intl/update';
import type { Project } from './folder';
import { quote } from './format';
import type { Request } from './request';
import { addElement, arrayNamed, parse, property, stringOf, variable } from './syntax';

const I18N = 'app/i18n.ts';
// The script decides, not the language: az is written from the left, az-Arab from the right.
const RIGHT_TO_LEFT = /^(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

export function toLocale(typed: string): Locale {
  const tag = typed.trim().replace(/[_\s]+/g, '-');
  const isWellFormed = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(tag);
  const [code] = isWellFormed ? Intl.NumberFormat.supportedLocalesOf(tag) : [];
  const name = code && new Intl.DisplayNames(code, { type: 'language', fallback: 'none' }).of(code);
  if (!code || !name) {
    throw new Error(`"${typed}" is no known language code. Use one like fr, pt-BR or zh-Hant.`);
  }
  return {
    code,
    name: name.charAt(0).toLocaleUpperCase(code) + name.slice(1),
    dir: RIGHT_TO_LEFT.test(new Intl.Locale(code).maximize().script ?? '') ? 'rtl' : 'ltr',
  };
}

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
