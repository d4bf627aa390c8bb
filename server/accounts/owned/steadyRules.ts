import { isDeepStrictEqual } from 'node:util';
import { applyRules, type Rules } from '../../../app/shared/validation';
import { internalError } from '../../api/errors';
import type { Values } from './resource';

/** For development. A rule runs in the form, here, and again on each edit, each time on its own result. */
export function assertSteady(rules: Rules, values: Values) {
  const again: Values = applyRules(rules, values).values;
  const name = Object.keys(again).find((each) => !isDeepStrictEqual(again[each], values[each]));
  if (!name) return;
  throw internalError(
    `The rule of ${name} changes a value that it has already checked, and would at each save. ` +
      'Convert the value in its field instead.',
  );
}
