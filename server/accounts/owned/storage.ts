import * as z from 'zod/mini';
import { fromCents, toCents } from '../../../app/shared/money';
import { traitsOf } from '../../../app/shared/ruleTraits';
import type { Rules } from '../../../app/shared/validation';
import { invalidFields } from '../../api/input';
import { hasHalfPair } from '../../database/sqliteValue';
import type { Row, Values } from './resource';

interface Codec {
  write: (value: unknown) => unknown;
  read: (stored: unknown) => unknown;
}

const UNDECLARED =
  'A rule gave a boolean without declaring it. End it with z.boolean(), in z.pipe.';

const AS_IS: Codec = {
  write(value) {
    if (value instanceof Date) return value.toISOString();
    if (typeof value === 'boolean') throw new Error(UNDECLARED);
    // SQLite would make '42.0' of it in a text column.
    return typeof value === 'bigint' || Number.isSafeInteger(value)
      ? (value as number).toString()
      : value;
  },
  read: (stored) => stored,
};
/** SQLite has no booleans, so both databases store 0 and 1. */
const BOOLEAN: Codec = { write: Number, read: Boolean };
/** PostgreSQL's driver gives a `numeric` or a `bigint` as text. */
const NUMBER: Codec = { ...AS_IS, read: Number };
/** Money is a whole number of cents, so that a sum in SQL is exact. */
const inCents = (decimals: number): Codec => ({
  write: (amount) => String(toCents(amount as number, decimals)),
  read: (cents) => fromCents(Number(cents), decimals),
});
const JSON_TEXT: Codec = {
  write: (value) => JSON.stringify(value),
  read(stored): unknown {
    try {
      return typeof stored === 'string' ? JSON.parse(stored) : stored;
    } catch {
      // One row that was written by hand must not take the whole list with it.
      return stored;
    }
  },
};

function typesOf({ type, anyOf, oneOf }: z.core.JSONSchema.BaseSchema): unknown[] {
  return (anyOf ?? oneOf)?.flatMap(typesOf) ?? [type].flat();
}

/** By the type that the rule declares for what it gives. */
function codecOf(rule: z.core.$ZodType) {
  const { decimals } = traitsOf(rule);
  if (decimals !== undefined) return inCents(decimals);

  const schema = z.toJSONSchema(rule, { io: 'output', unrepresentable: 'any' });
  const types = typesOf(schema).filter((type) => type !== 'null');
  const isOnly = (...names: unknown[]) => types.every((type) => names.includes(type));

  if (isOnly('string')) return AS_IS;
  if (isOnly('boolean')) return BOOLEAN;
  if (isOnly('number', 'integer')) return NUMBER;
  if (types.some((type) => type === 'array' || type === 'object')) return JSON_TEXT;
  // A transform declares no type. It counts as a boolean if it gives nothing else.
  const typeFor = (value: unknown) => typeof (z.safeParse(rule, value).data ?? undefined);
  const givesNoOther = (value: unknown) => ['boolean', 'undefined'].includes(typeFor(value));
  return typeFor(true) === 'boolean' && [42, 'text'].every(givesNoOther) ? BOOLEAN : AS_IS;
}

const known = new WeakMap<z.core.$ZodType, Codec>();

function knownCodecOf(rule: z.core.$ZodType) {
  const codec = known.get(rule) ?? codecOf(rule);
  known.set(rule, codec);
  return codec;
}

/** A database would refuse or alter it. */
function isUnfit(value: unknown, stored: unknown) {
  if (value && typeof value === 'object') return hasHalfPair(value);
  if (typeof stored === 'string') return /[\0\p{Cs}]/u.test(stored);
  return typeof stored === 'number' && !Number.isFinite(stored);
}

/** Turns the values that `rules` give into what their columns hold, and back. */
export function storageOf(rules: Rules) {
  const codecs = Object.entries(rules).map(([name, rule]) => [name, knownCodecOf(rule)] as const);
  const convert = (values: Values, way: keyof Codec): Values =>
    Object.fromEntries(
      codecs.map(([name, codec]) => {
        const value = values[name] ?? null;
        return [name, value === null ? null : codec[way](value)];
      }),
    );

  function toStored(values: Values) {
    const stored = convert(values, 'write');
    const unfit = Object.keys(stored).filter((name) => isUnfit(values[name], stored[name]));
    if (unfit.length === 0) return stored;
    throw invalidFields(Object.fromEntries(unfit.map((name) => [name, 'invalid'])));
  }

  return {
    toStored,
    // Not a spread: V8 gives such a copy a class of its own once it is added to, 25 MB for an export.
    toRow: (stored: Values) => Object.assign({}, stored, convert(stored, 'read')) as Row,
    /** The same for two rows that hold the same values. */
    textOf: (values: Values) => JSON.stringify(convert(values, 'write')),
  };
}
