import isObject from 'shared/isObject';

type Entry = [name: unknown, text: string | undefined];

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** `total` from `['body', 'total']`, `/data/attributes/total` or `order.total`. */
function fieldName(path: unknown) {
  const parts: unknown[] = Array.isArray(path) ? path : isText(path) ? path.split(/[/.]/) : [];
  return parts.findLast(isText);
}

/** The sentence in an error, or in the first of a list of them. */
export function textOf(errors: unknown) {
  const error: unknown = Array.isArray(errors) ? errors[0] : errors;
  if (!isObject(error)) return isText(error) ? error : undefined;
  const { message, msg, detail, defaultMessage, reason, title } = error;
  return [message, msg, detail, defaultMessage, reason, title].find(isText);
}

/** An item as in JSON:API, RFC 9457, Spring, FastAPI, express-validator or zod. */
function fromItem(item: unknown): Entry {
  if (!isObject(item)) return [undefined, undefined];
  const { pointer } = isObject(item.source) ? item.source : item;
  return [pointer ?? item.field ?? item.path ?? item.param ?? item.loc ?? item.name, textOf(item)];
}

/** A map as in Rails, Laravel, ASP.NET or Django REST framework. */
const fromMap = (map: object) =>
  Object.entries(map).map(([name, errors]): Entry => [name, textOf(errors)]);

function entriesOf(body: Record<string, unknown>): Entry[] {
  const errors = [body.errors, body.fields, body.issues, body['invalid-params'], body.detail].find(
    (value) => isObject(value) || (Array.isArray(value) && isObject(value[0])),
  );
  if (Array.isArray(errors)) return errors.map(fromItem);
  if (isObject(errors)) return fromMap(errors);
  // Only the lists tell a map that stands alone from `{ "error": "Bad request" }`.
  const isMap = Object.values(body).every(Array.isArray) && !body.errors;
  return isMap ? fromMap(body) : [];
}

/** The first error of each field, in the server's words, from the shapes that REST APIs use. */
export default function fieldErrorsOf(body: unknown): Record<string, string> | undefined {
  const found = new Map<string, string>();
  for (const [path, text] of isObject(body) ? entriesOf(body) : []) {
    const name = fieldName(path);
    if (name && text && !found.has(name)) found.set(name, text);
  }
  return found.size > 0 ? Object.fromEntries(found) : undefined;
}
