import { is } from 'immutable';
import isObject from 'shared/isObject';
import { HIDDEN, hideSecrets } from 'store/secrets';
import preview, { unwrap } from './preview';

export interface Change {
  path: string;
  before: string;
  after: string;
}

/** The fields that differ between two states. A list counts as one value. */
export default function changesBetween(
  before: unknown,
  after: unknown,
  path: string[] = [],
): Change[] {
  if (is(before, after)) return [];

  const key = path.at(-1) ?? '';
  const [older, newer] = [unwrap(before), unwrap(after)];
  // Below a secret's name, the names of the fields no longer say that they are secret.
  if (isObject(older) && isObject(newer) && hideSecrets(key, after) !== HIDDEN) {
    return Object.keys({ ...older, ...newer }).flatMap((name) =>
      changesBetween(older[name], newer[name], [...path, name]),
    );
  }
  return [{ path: path.join('.'), before: preview(before, key), after: preview(after, key) }];
}
