import * as z from 'zod/mini';
import type { Dialect, DialectField } from 'shared/backEnd/dialect';
import { traitsOf } from 'shared/ruleTraits';
import { ORIGINAL } from './fromJson';

type Json = Record<string, unknown>;

function entryOf(dialect: Dialect, { name, rule, empty, write }: DialectField, value: unknown) {
  if (value !== null) return [name, write ? write(value) : value] as const;
  const { isText, options } = traitsOf(rule);
  const usual = isText || options ? dialect.emptyText : null;
  return [name, empty === undefined ? usual : empty] as const;
}

/** What is left empty is left out, so that the back end's defaults apply. */
export function newRowToJson(dialect: Dialect, values: Json): Json {
  const entries = dialect.fields
    .filter(({ rule, only }) => rule && only !== 'update')
    .filter(({ field, empty }) => values[field] !== null || empty === null)
    .map((each) => entryOf(dialect, each, values[each.field]));
  return { ...dialect.createWith, ...Object.fromEntries(entries) };
}

/** The fields that the user changed. A rule tidies a value, which is no reason to send it. */
export function changesToJson(dialect: Dialect, row: Json, values: Json): Json {
  const isChanged = ({ field, rule }: DialectField) =>
    rule &&
    JSON.stringify(z.safeParse(rule, row[field] ?? undefined).data) !==
      JSON.stringify(values[field]);
  const changed = dialect.fields.filter(isChanged);
  return Object.fromEntries(changed.map((each) => entryOf(dialect, each, values[each.field])));
}

/** The row as it came, with the changes. So what the form does not know survives a PUT. */
export function wholeRowToJson(dialect: Dialect, row: Json, values: Json): Json {
  // A related row may have come whole. It goes back as its id.
  const ids = dialect.fields
    .filter(({ target, field }) => target && row[field] !== null)
    .map((each) => entryOf(dialect, each, row[each.field]));
  const changes = changesToJson(dialect, row, values);
  return { ...(row[ORIGINAL] as Json), ...Object.fromEntries(ids), ...changes };
}
