import { listOf, textsOf, type Json } from './json';
import type { Document } from './load';

/** A schema with its `allOf` merged, and with the three versions' ways to allow null made one. */
export interface Schema {
  /** Empty if it is not one single type. */
  type: string;
  isNullable: boolean;
  /** Whether an `enum` has the empty text. */
  listsBlank?: boolean;
  /** As the file has them. `flatten` each one that is needed. */
  properties: Map<string, unknown>;
  required: string[];
  /** The values of an `enum`, without null and the empty text. */
  values?: unknown[];
  /** All other keywords, such as `format` and `maxLength`. */
  says: Json;
}

const MAX_DEPTH = 12;
/** Parts that each have several parts can multiply beyond any limit on their depth. */
const MAX_PARTS = 5000;

const EMPTY: Schema = {
  type: '',
  isNullable: false,
  properties: new Map(),
  required: [],
  says: {},
};

function ownPartOf(says: Json, { follow }: Document): Schema {
  const types = textsOf(says.type);
  const [type = '', other] = types.filter((each) => each !== 'null');
  const listed =
    'const' in says ? [says.const] : Array.isArray(says.enum) ? listOf(says.enum) : undefined;
  const values = listed?.filter((value) => value !== null && value !== '');
  const properties = new Map(Object.entries(follow(says.properties)));
  const implied = properties.size > 0 ? 'object' : says.items ? 'array' : '';
  return {
    type: other ? '' : type || implied || (typeof values?.[0] === 'string' ? 'string' : ''),
    isNullable:
      [says.nullable, says['x-nullable']].includes(true) ||
      types.includes('null') ||
      Boolean(listed?.includes(null)),
    listsBlank: listed?.includes(''),
    properties,
    required: textsOf(says.required),
    values,
    says,
  };
}

const merge = (a: Schema, b: Schema): Schema => ({
  type: b.type || a.type,
  isNullable: a.isNullable || b.isNullable,
  listsBlank: b.listsBlank ?? a.listsBlank,
  properties: new Map([...a.properties, ...b.properties]),
  required: [...new Set([...a.required, ...b.required])],
  values: b.values ?? a.values,
  says: { ...a.says, ...b.says },
});

/** What a `oneOf` comes to, if it is one type after all: a text or null, or an enum in pieces. */
function unite(choices: Schema[]): Schema {
  const empties = {
    isNullable: choices.some((choice) => choice.isNullable),
    listsBlank: choices.some((choice) => choice.listsBlank) || undefined,
  };
  const real = choices.filter(({ says, values }) => says.type !== 'null' && values?.length !== 0);
  // Pydantic takes a decimal as a number or as text.
  const isDecimal = real.map(({ type }) => type).join() === 'number,string';
  const [first] = real;
  if (first && (real.length === 1 || isDecimal)) return { ...first, ...empties };
  if (!first || !real.every(({ type, values }) => values && type === first.type)) {
    return { ...EMPTY, ...empties };
  }
  return { ...first, ...empties, values: real.flatMap(({ values = [] }) => values) };
}

export function flatten(document: Document, node: unknown): Schema {
  let count = 0;
  function visit(part: unknown, above: Json[]): Schema {
    const says = document.follow(part);
    count += 1;
    if (above.includes(says) || above.length > MAX_DEPTH || count > MAX_PARTS) return EMPTY;
    const inner = (parts: unknown) => listOf(parts).map((each) => visit(each, [...above, says]));
    const choices = unite(inner(says.oneOf ?? says.anyOf));
    return [...inner(says.allOf), choices, ownPartOf(says, document)].reduce(merge);
  }
  return visit(node, []);
}
