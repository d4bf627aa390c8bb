import { plain, shown } from './json';
import type { Document } from './load';

const MAX_LISTED = 30;

/** One kind of row in the file, and the file's paths for all of them and for one. */
export interface Collection {
  /** Without a slash or `.json` at its end. */
  path: string;
  all: string[];
  one: string[];
}

const PARAMETER = /\/\{[^/{}]*\}$/;

const bare = (path: string) => path.replace(/(\.json)?\/?$/, '');

function collectionsIn({ root, follow }: Document) {
  const found = new Map<string, Collection>();
  for (const key of Object.keys(follow(root.paths)).filter((each) => each.startsWith('/'))) {
    const path = bare(key).replace(PARAMETER, '');
    const collection = found.get(path) ?? { path, all: [], one: [] };
    collection[path === bare(key) ? 'all' : 'one'].push(key);
    found.set(path, collection);
  }
  return [...found.values()];
}

const lastOf = (path: string) => plain(path.slice(path.lastIndexOf('/')));
const parentOf = (path: string) => path.slice(0, path.lastIndexOf('/'));

/** A path is put after the API's address as it is, so it must not lead anywhere else. */
const isUsable = ({ path }: Collection) => /^(\/(?!\.+(\/|$))[\p{L}\d\-._~:@$+]+)+$/u.test(path);

function listed(collections: Collection[]) {
  const lines = collections.slice(0, MAX_LISTED).map(({ path }) => `\n  ${shown(path)}`);
  const more = collections.length - lines.length;
  return `${lines.join('') || ' none'}${more > 0 ? `\n  and ${more} more` : ''}`;
}

/** The paths that end in one of `names`, or the one that the user has `chosen`. */
export function findCollection(document: Document, names: string[], chosen?: string): Collection {
  const everything = collectionsIn(document);
  const usable = everything.filter(isUsable);
  const wanted = (chosen === undefined ? names : [lastOf(`/${bare(chosen)}`)]).map(plain);
  const exact = usable.filter(({ path }) => path === bare(chosen ?? ''));
  const fits = ({ path }: Collection) =>
    chosen === undefined
      ? wanted.includes(lastOf(path))
      : path.endsWith(bare(chosen).replace(/^\/?/, '/'));
  const fitting = exact.length > 0 ? exact : usable.filter(fits);

  const [first, second, third] = fitting;
  if (first && !second) return first;
  // `/pets` and `/pet/{id}`
  const [all, one] = first?.all.length ? [first, second] : [second, first];
  const arePair = all && one && !third && parentOf(all.path) === parentOf(one.path);
  if (arePair && all.one.length === 0 && one.all.length === 0) return { ...all, one: one.one };
  if (first) {
    throw new Error(`${names[0]} fits several paths. Choose one with --path:${listed(fitting)}`);
  }

  const isNear = ({ path }: Collection) => wanted.some((name) => plain(path).includes(name));
  const nested = everything.filter((each) => !isUsable(each) && wanted.includes(lastOf(each.path)));
  throw new Error(
    [
      `No path in the file fits ${chosen ?? names[0]}. Choose one with --path, or name the resource after its last word:`,
      listed([...usable.filter(isNear), ...usable.filter((each) => !isNear(each))]),
      nested.length > 0
        ? `\nA path with a parameter before its end, or with odd characters, cannot be a resource:${listed(nested)}`
        : '',
    ].join(''),
  );
}

/** Whether the file has rows that go by one of these names. */
export const hasCollection = (document: Document, names: string[]) =>
  collectionsIn(document).some(
    (each) => isUsable(each) && names.map(plain).includes(lastOf(each.path)),
  );
