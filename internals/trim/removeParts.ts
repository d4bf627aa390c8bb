import { removeEntries } from './entries';
import { trimManifest } from './manifest';
import { removeMarked } from './markers';
import { belongsTo, PARTS, type PartName } from './parts';
import { trimTranslations, type Catalogue } from './translations';
import { isText, readJson, type Tree } from './tree';

/** The page that takes the example's place, with its texts. It keeps the example's route. */
const BLANK = 'internals/trim/blank/';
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
    const text = isText(file) ? content.toString() : '';
    const trimmed = removeMarked(file, text, names);
    after.set(file, trimmed === text ? content : Buffer.from(trimmed));
  }

  for (const [file, content] of addsBlank ? before : []) {
    if (!file.startsWith(BLANK)) continue;
    after.delete(file);
    if (!file.endsWith('.json')) after.set(file.replace(BLANK, 'app/containers/'), content);
  }

  const added = addsBlank
    ? readJson<Record<string, Catalogue>>(before, `${BLANK}texts.json`)
    : undefined;
  removeEntries(before, after);
  trimTranslations(before, after, added);
  trimManifest(after, names);
  return after;
}
