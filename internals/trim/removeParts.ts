import path from 'node:path';
import { removeEntries } from './entries';
import { trimManifest } from './manifest';
import { removeMarked } from './markers';
import { addMockSession } from './mockSession';
import { belongsTo, PARTS, type PartName } from './parts';
import { trimTranslations, type Catalogue } from './translations';
import { isText, readJson, readTree, type Tree } from './tree';
import { trimTsconfig } from './tsconfig';

/** The page that takes the example's place, with its texts. It keeps the example's route. */
const BLANK = path.join(__dirname, 'blank');
const HOME_ROUTE = ['feature.ts', 'Loadable.ts'].map((name) => `app/containers/HomePage/${name}`);

/**
 * The project without these parts. `isOurs` tells a part's files from any that the user put among them.
 * A later release's upgrade calls this function in a project's history, so its arguments must stay.
 */
export function removeParts(
  before: Tree,
  names: readonly PartName[],
  isOurs: (file: string) => boolean = () => true,
): Tree {
  const paths = names.flatMap((name) => PARTS[name].paths);
  const addsBlank = names.includes('example');
  const after: Tree = new Map();

  for (const [file, content] of before) {
    if (belongsTo(file, paths) && isOurs(file) && !HOME_ROUTE.includes(file)) continue;
    const text = isText(file) && !file.startsWith('internals/') ? content.toString() : '';
    const trimmed = removeMarked(file, text, names);
    after.set(file, trimmed === text ? content : Buffer.from(trimmed));
  }

  const blank = readTree(
    BLANK,
    addsBlank
      ? ['index.tsx.txt', 'styles.module.css.txt', 'tests/index.test.tsx.txt', 'texts.json']
      : [],
  );
  for (const [file, content] of blank) {
    if (file.endsWith('.txt')) after.set(`app/containers/HomePage/${file.slice(0, -4)}`, content);
  }

  const added = addsBlank ? readJson<Record<string, Catalogue>>(blank, 'texts.json') : undefined;
  trimTsconfig(after, names);
  removeEntries(before, after);
  if (names.includes('accounts') && !names.includes('sign-in')) addMockSession(after);
  trimTranslations(before, after, added);
  trimManifest(after, names);
  return after;
}
