import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { DEFAULT_LOCALE, locales } from '../entries/i18n';
import { formatCatalogue } from '../intl/catalogue';
import { catalogueRules } from '../intl/rules';
import { APP, ROOT, TRANSLATIONS } from '../paths';
import { runCommand } from '../runCommand';

runCommand(() => {
  const { check, prune } = parseArgs({
    options: { check: { type: 'boolean' }, prune: { type: 'boolean' } },
  }).values;

  const { extractMessages, updateSource, updateTranslation } = catalogueRules(ROOT);
  const source = extractMessages(APP);
  // Every file is read before any is written, so that a mistake in one changes none.
  const updates = locales.map(({ code }) => {
    const file = path.join(TRANSLATIONS, `${code}.json`);
    return code === DEFAULT_LOCALE
      ? updateSource(file, source)
      : updateTranslation(file, source, prune);
  });

  for (const { file, texts, changes, notes } of updates) {
    for (const line of [...changes, ...notes]) console.log(`${path.relative(ROOT, file)}: ${line}`);
    if (check || changes.length === 0) continue;
    mkdirSync(TRANSLATIONS, { recursive: true });
    writeFileSync(file, formatCatalogue(texts));
  }

  if (check && updates.some(({ changes }) => changes.length > 0)) {
    throw new Error('The translation files are out of date. Run `npm run extract-intl`.');
  }
  console.log(`${source.size} messages in ${locales.length} translation files, up to date.`);
});
