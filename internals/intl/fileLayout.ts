// Where the texts are in a translation file, in each of the layouts that translation services export.

/** Message ids and their texts. An empty text is one that nobody has translated yet. */
export type Texts = Map<string, string>;

export type Group = Record<string, unknown>;

interface Message {
  text: string;
  group: Group;
  key: string;
  /** Set when the value is an object, such as `{ "message": "…", "description": "…" }`. */
  textKey?: string;
}

interface Layout {
  /** The file's own object, or the one under its locale. */
  root: Group;
  /** Each nested object of messages, with the one that holds it. */
  groups: Map<Group, { parent: Group; key: string }>;
  messages: Map<string, Message>;
  isPlain: boolean;
}

/** Where an object has several, the earlier is the translation and the later is the original. */
const TEXT_KEYS = ['translation', 'message', 'string', 'value', 'text', 'defaultMessage'];
const NOTE_KEYS =
  /^(description|(developer_)?comments?|context|notes?|meaning|placeholders|(character_)?limit|tags|id|origin)$/;

const isGroup = (value: unknown): value is Group =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown) => typeof value === 'string' || value === null;
const textKeyOf = (value: Group) => TEXT_KEYS.find((key) => isText(value[key]));

/** ARB's `@@locale` and `@id`, a schema, and Smartling's directives. */
const isMetadata = (key: string, value: unknown) =>
  /^(@@|\$schema$)/.test(key) || (/^(@|smartling$)/.test(key) && isGroup(value));
const contentOf = (group: Group) =>
  Object.entries(group).filter(([key, value]) => !isMetadata(key, value));

const looksLikeMessage = (value: Group) =>
  'defaultMessage' in value ||
  (textKeyOf(value) !== undefined &&
    Object.keys(value).every((key) => TEXT_KEYS.includes(key) || NOTE_KEYS.test(key)));

/** The bare texts, and the objects that have one of `TEXT_KEYS`. */
const leavesOf = (group: Group): unknown[] =>
  contentOf(group).flatMap(([, value]) => {
    if (!isGroup(value) || textKeyOf(value)) return value === null ? [] : [value];
    return leavesOf(value);
  });

const languageOf = (tag: string) => tag.toLowerCase().split(/[-_]/)[0];

export function findMessages(
  json: Group,
  locale: string,
  knownIds: readonly string[],
  errorAt: (keys: string[], problem: string) => Error,
): Layout {
  const known = new Set(knownIds);
  const prefixes = new Set(
    knownIds.flatMap((id) => [...id.matchAll(/\./g)].map(({ index }) => id.slice(0, index))),
  );

  // `{ "de": { … } }`, and i18next's `{ "de": { "translation": { … } } }`.
  let root = json;
  const rootKeys: string[] = [];
  for (const name of [languageOf(locale), 'translation']) {
    const [[key, value] = [''], ...others] = contentOf(root);
    if (others.length > 0 || languageOf(key) !== name || prefixes.has(key) || !isGroup(value))
      continue;
    root = value;
    rootKeys.push(key);
  }

  const layout: Layout = { root, groups: new Map(), messages: new Map(), isPlain: false };
  const leaves = leavesOf(root);
  const hasOnlyObjects = leaves.every(isGroup) && leaves.some(looksLikeMessage);

  function isOneMessage(id: string, key: string, value: Group) {
    if (prefixes.has(id) && !known.has(id)) return false;
    if (known.has(id) && !prefixes.has(id)) return true;
    if (hasOnlyObjects) return textKeyOf(value) !== undefined;
    return looksLikeMessage(value) && (key.includes('.') || 'defaultMessage' in value);
  }

  function visit(group: Group, above: string[]) {
    for (const [key, value] of contentOf(group)) {
      const keys = [...above, key];
      const id = keys.join('.');
      if (isGroup(value) && !isOneMessage(id, key, value)) {
        layout.groups.set(value, { parent: group, key });
        visit(value, keys);
        continue;
      }
      const fail = (problem: string) => errorAt([...rootKeys, ...keys], problem);
      const textKey = isGroup(value) ? textKeyOf(value) : undefined;
      const text = isGroup(value) && textKey ? value[textKey] : value;
      if (!isText(text)) {
        const advice = isGroup(value) && 'other' in value ? ' Export plurals as ICU messages.' : '';
        throw fail(
          `the value of "${id}" must be a string, or an object with a "message".${advice}`,
        );
      }
      if (layout.messages.has(id)) throw fail(`"${id}" appears twice. Keep one of the two.`);
      layout.messages.set(id, { text: text ?? '', group, key, textKey });
    }
  }

  visit(root, []);
  layout.isPlain = Object.entries(json).every(
    ([key, value]) => typeof value === 'string' && !isMetadata(key, value),
  );
  return layout;
}

/** Takes the groups that it leaves empty with it. */
function remove(groups: Layout['groups'], group: Group, key: string) {
  Reflect.deleteProperty(group, key);
  if (isMetadata(`@${key}`, group[`@${key}`])) Reflect.deleteProperty(group, `@${key}`);
  const place = groups.get(group);
  if (place && Object.keys(group).length === 0) remove(groups, place.parent, place.key);
}

function add(layout: Layout, group: Group, id: string, value: unknown) {
  const { groups } = layout;
  const isNested = (one: unknown): one is Group => groups.has(one as Group);
  const [first = ''] = id.split('.');
  const key = Object.keys(group).find((one) => id.startsWith(`${one}.`) && isNested(group[one]));

  if (key !== undefined) {
    add(layout, group[key] as Group, id.slice(key.length + 1), value);
  } else if (groups.size > 0 && first !== id && !(first in group)) {
    const nested = Object.create(null) as Group;
    groups.set(nested, { parent: group, key: first });
    group[first] = nested;
    add(layout, nested, id.slice(first.length + 1), value);
  } else {
    // With the ids a and a.b, a cannot be an object too, so what it holds moves up as "a.b".
    const taken = group[id];
    if (isNested(taken)) {
      for (const [inner, held] of Object.entries(taken)) group[`${id}.${inner}`] = held;
    }
    group[id] = value;
  }
}

/** Changes the file's object in place, and no more of it than `texts` calls for. */
export function rewrite(layout: Layout, texts: Texts) {
  const { root, messages } = layout;
  for (const [id, { text, group, key, textKey }] of messages) {
    const wanted = texts.get(id);
    if (wanted === undefined) remove(layout.groups, group, key);
    else if (wanted === text) continue;
    else if (textKey) (group[key] as Group)[textKey] = wanted;
    else group[key] = wanted;
  }

  const textKey = [...messages.values()].find((message) => message.textKey)?.textKey;
  for (const [id, text] of texts) {
    if (!messages.has(id)) add(layout, root, id, textKey ? { [textKey]: text } : text);
  }
}
