import { upperFirst, wordsOf, type Names } from '../names';
import { JAVASCRIPT, OWN_COLUMNS, SQL } from './reserved';
import { plainWords, snakeCase, strictCamelCase, toLabel } from './words';

const FIRST_TYPES = ['string', 'text', 'number', 'boolean', 'date'] as const;
export const TYPES = [...FIRST_TYPES, 'money', 'integer', 'email', 'url', 'datetime'] as const;

export const MAX_FIELDS = 40;
const MAX_OPTIONS = 100;
const MAX_OPTION_LENGTH = 100;
/** An index is named after its table and its column, and PostgreSQL cuts names at 63. */
const MAX_LENGTH = 29;

/** The resource that a relation refers to. */
export interface Target {
  one: string;
  /** The names of its folders. */
  plural: Pick<Names, 'camel' | 'pascal'>;
  path: string;
  /** Only where it has our own API. */
  table?: string;
  /** Left out too where its policy has a `read` of the owner's own. */
  access?: 'owner' | 'shared' | 'public' | 'admin';
  title?: string;
  /** Whether its folder in app/shared has a backEnd.ts. */
  hasBackEnd?: boolean;
  /** A combobox needs its list, and a link its row's page. */
  lacksPages?: boolean;
}

/** By the name of one, such as `Customer`. */
export type Targets = ReadonlyMap<string, Target>;

export interface Field {
  name: string;
  column: string;
  label: string;
  type: (typeof TYPES)[number] | 'option' | 'relation' | 'password';
  /** The values of an `option`. */
  options: string[];
  isOptional: boolean;
  isUnique: boolean;
  /** Of a relation, whose `name` is `customerId`: what it refers to, and `customer`. */
  target?: Target;
  related?: string;

  // The rest comes only from an OpenAPI file.
  limits?: { min?: number; max?: number };
  /** What the form for a new row starts with. */
  initial?: string | number | true;
  isReadOnly?: boolean;
  /** Set if the list leaves it out, or if no page but the form has it. */
  shownIn?: 'details' | 'form';
  /** Set if only one of the two forms has it. */
  only?: 'create' | 'update';
}

export function reasonAgainst(name: string, column: string, hasAccounts: boolean) {
  if (!/^[a-z]\w*$/.test(name))
    return 'start with a letter, and use only Latin letters, digits, - and _';
  if (column.length > MAX_LENGTH) return `a name has at most ${MAX_LENGTH} characters`;
  if (name === 'id' || (hasAccounts && OWN_COLUMNS.has(column)))
    return `every row has its own ${name}`;
  if (JAVASCRIPT.has(name) || name in Object.prototype || name === 'toJSON')
    return `JavaScript reserves ${name}`;
  return hasAccounts && SQL.has(column)
    ? `SQL reserves ${column}. Add a word to the name`
    : undefined;
}

export function reasonAgainstOptions(options: string[]) {
  if (options.length > MAX_OPTIONS) return `it can have at most ${MAX_OPTIONS} values`;
  for (const [index, value] of options.entries()) {
    if (!value) return 'one of its values is empty';
    if (value.length > MAX_OPTION_LENGTH)
      return `a value has at most ${MAX_OPTION_LENGTH} characters`;
    if (/[\p{Cc}\p{Cs}]/u.test(value)) return 'a value has a control character';
    if (value === '__proto__') return 'JavaScript reserves __proto__';
    if (options.indexOf(value) < index) return `it has the value "${value}" twice`;
  }
  return undefined;
}

/** `Date` is a type even beside a resource of that name. `Email` is then the resource. */
function typeOf(kind: string, targets: Targets): Field['type'] | undefined {
  if (kind.includes(',')) return 'option';
  const among = (types: readonly Field['type'][]) =>
    types.find((type) => type === kind.toLowerCase());
  return among(FIRST_TYPES) ?? (targets.has(kind) ? 'relation' : among(TYPES));
}

function reasonAgainstKind(kind: string, { targets, self }: Context) {
  const meant = [...targets].find(([name, { plural }]) =>
    [name, plural.pascal].some((each) => each.toLowerCase() === kind.toLowerCase()),
  );
  if (meant) return `there is no resource "${kind}". Write ${meant[0]}`;
  const others = [...targets].filter(([, target]) => target !== self).map(([name]) => name);
  const known = `The other resources are: ${others.sort().join(', ') || 'none yet'}`;
  return /^[A-Z]/.test(kind)
    ? `there is no resource "${kind}". Generate it first. ${known}`
    : `"${kind}" is no type. Use ${TYPES.join(', ')}, values such as open,sent, or a resource. ${known}`;
}

function reasonAgainstUnique({ type, isUnique }: Field) {
  if (!isUnique || (type !== 'boolean' && type !== 'text')) return undefined;
  return type === 'text'
    ? 'a long text cannot be unique. Use string'
    : 'a boolean cannot be unique';
}

function reasonAgainstTarget({ target, isOptional }: Field, { hasAccounts, self }: Context) {
  if (!target) return undefined;
  if (target === self && !isOptional) return 'the first row would have none to refer to. Add a ?';
  if (target.lacksPages) return 'that resource has no list or no page for a row';
  if (Boolean(target.table) === hasAccounts) return undefined;
  return 'one of the two resources has a table, and the other only a mock';
}

interface Context {
  hasAccounts: boolean;
  targets: Targets;
  /** The resource that the field is for, as it is among `targets`. */
  self?: Target;
}

function toField(typed: string, context: Context): Field {
  const { hasAccounts, targets } = context;
  const refuse = (reason: string) =>
    new Error(`"${typed.slice(0, 80)}" cannot be a field: ${reason}.`);
  // TypeScript's `notes?:text` means the same as `notes:text?`.
  const [, given = '', early, kind, middle, unique, late] =
    /^([^:]*?)(\?)?:(.*?)(?:(\?)?(:unique))?(\?)?$/s.exec(typed.slice(0, 20_000)) ?? [];
  if (!kind)
    throw refuse('write it as name:type, and put a resource’s name of several words in quotes');
  const type = typeOf(kind, targets);
  if (!type) throw refuse(reasonAgainstKind(kind, context));

  const target = type === 'relation' ? targets.get(kind) : undefined;
  const spoken = target ? given.replace(/(?<=.)(Id|[_-]id)$/, '') : given;
  // Another back end's `due_date` is its own to spell.
  const isVerbatim = !hasAccounts && /^[a-z]\w*$/.test(given);
  const stem = isVerbatim ? spoken : strictCamelCase(plainWords(spoken));
  const name = !target ? stem : isVerbatim && spoken !== given ? given : `${stem}Id`;
  const field: Field = {
    name,
    column: snakeCase(name),
    label: upperFirst(toLabel(wordsOf(spoken))),
    type,
    options: type === 'option' ? kind.split(',').map((value) => value.trim()) : [],
    // A checkbox has no third state.
    isOptional: Boolean(early ?? middle ?? late) && type !== 'boolean',
    isUnique: Boolean(unique),
    ...(target && { target, related: stem }),
  };

  const reason =
    reasonAgainst(name, field.column, hasAccounts) ??
    (target && /^(id|version|)$/.test(stem) ? `every row has its own ${stem}` : undefined) ??
    reasonAgainstOptions(field.options) ??
    reasonAgainstUnique(field) ??
    reasonAgainstTarget(field, context);
  if (reason) throw refuse(reason);
  return field;
}

/** The first of `names` that one before it has, however it is spelled. */
export function findTwin(names: string[]) {
  const keys = names.map((name) => name.replaceAll('_', '').toLowerCase());
  return names.find((_, index) => keys.indexOf(keys[index] ?? '') < index);
}

/** What a field adds to a row. */
export const namesOf = ({ name, related }: Field) => (related ? [related, name] : [name]);

export function toFields(
  typed: readonly string[],
  hasAccounts: boolean,
  { targets = new Map(), self }: Partial<Context> = {},
): Field[] {
  if (typed.length === 0) throw new Error('A resource needs a field, such as name:string.');
  if (typed.length > MAX_FIELDS) throw new Error(`A resource has at most ${MAX_FIELDS} fields.`);

  const fields = typed.map((each) => toField(each, { hasAccounts, targets, self }));
  const twin = findTwin(fields.flatMap(namesOf));
  if (twin) throw new Error(`The field "${twin}" is there twice.`);
  return fields;
}

/** The prompt takes all fields on one line. Quotes keep a value with a space in one piece. */
export const splitFields = (line: string) =>
  (line.match(/(?:"[^"]*"|\S)+/g) ?? []).map((field) => field.replaceAll('"', ''));
