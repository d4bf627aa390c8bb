/** Source text that is written out as it is. */
export class Code {
  constructor(readonly text: string) {}
}

export function quote(text: string) {
  const double = JSON.stringify(text);
  return text.includes("'") ? double : `'${double.slice(1, -1).replaceAll('\\"', '"')}'`;
}

const isEmpty = (value: unknown) =>
  value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

/** A value as source code, without the properties that are empty. */
export function toCode(value: unknown, indent = ''): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);

  const inner = `${indent}  `;
  const block = (items: string[]) => `\n${items.map((at) => `${inner}${at},\n`).join('')}${indent}`;
  if (Array.isArray(value)) {
    const items = value.map((item) => toCode(item, inner));
    return `[${items.join(', ').length + indent.length > 72 ? block(items) : items.join(', ')}]`;
  }
  const pairs = Object.entries(value)
    .filter(([, item]) => !isEmpty(item))
    .map(([key, item]) => `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${toCode(item, inner)}`);
  return pairs.length > 0 ? `{${block(pairs)}}` : '{}';
}
