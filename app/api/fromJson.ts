import * as z from 'zod/mini';
import { dialectOf, type Dialect, type DialectField } from 'shared/backEnd/dialect';
import { relatedNameOf, titleOf, type Id, type Related } from 'shared/resource';
import type { Target } from 'shared/ruleTraits';
import { findRow } from './rows';

/** Under this key, a row keeps the JSON that it came as. An edit starts from that. */
export const ORIGINAL = '$json';

const MOMENT = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(Z|[+-]\d\d:\d\d)?$/;

/** What else a value may stand for: "12.50" for a number, 1 for true, a moment for its day. */
function meaningsOf(value: unknown): unknown[] {
  if (value === 0 || value === 1) return [String(value), value === 1];
  if (typeof value === 'number') return [String(value)];
  if (typeof value !== 'string') return [];
  if (/^-?\d+(\.\d+)?$/.test(value)) return [Number(value)];
  const [, day, time, zone = 'Z'] = MOMENT.exec(value) ?? [];
  return day ? [`${day}T${time}${zone}`, day] : [];
}

function valueOf({ rule, read }: DialectField, sent: unknown = null) {
  if (sent === null) return null;
  if (read) return read(sent);
  const fits = (value: unknown) => rule && z.safeParse(rule, value).success;
  // A text that breaks the rule is still shown. An object cannot be.
  return [sent, ...meaningsOf(sent)].find(fits) ?? (rule && typeof sent === 'object' ? null : sent);
}

function rowIn(json: unknown, { id, rowAt }: Dialect) {
  const row = findRow(json, id, rowAt);
  if (row) return row;
  throw new Error(`The answer is not a row with "${id}". The adapter’s \`id\` names a row's id.`);
}

export function relatedFromJson(target: Target, json: unknown): Related {
  const dialect = dialectOf(target);
  const row = rowIn(json, dialect);
  const title = target.title && dialect.fieldOf(target.title).name;
  return { id: row[dialect.id] as Id, name: titleOf(row, { title }) };
}

/** The back end's row, with our names and values added. */
export default function fromJson(dialect: Dialect, json: unknown) {
  const sent = rowIn(json, dialect);
  const row: Record<string, unknown> = { ...sent };
  for (const each of dialect.fields) {
    const { field, name, target } = each;
    row[field] = Object.hasOwn(sent, name) ? valueOf(each, sent[name]) : null;
    if (!target) continue;
    const related = relatedNameOf(field);
    const embedded = [sent[dialect.fieldOf(related).name], sent[name]].find((value) =>
      findRow(value, dialectOf(target).id),
    );
    const named = embedded ? relatedFromJson(target, embedded) : null;
    row[field] ??= named?.id ?? null;
    row[related] = named?.name ? named : null;
  }
  return { ...row, id: sent[dialect.id] as Id, [ORIGINAL]: sent };
}
