import { quote } from '../../generators/format';
import type { Json } from '../schema';

// Whatever comes from suit.json reaches the code through one of these, so that text stays text.

export function literal(value: Json): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  // Written plainly, that key would set the object's prototype.
  const keyOf = (key: string) => (key === '__proto__' ? `[${quote(key)}]` : quote(key));
  const entries = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${literal(item)}`);
  return `{ ${entries.join(', ')} }`;
}

/** A doc comment with its line break, or nothing. It cannot end early, nor pass for a tag. */
export function comment(text = '') {
  const line = text.replace(/[\s\p{Cc}\u180e\u200b]+/gu, ' ').trim();
  return line && `/** ${line.replaceAll('*/', '*\\/').replace(/(?<!\w)@/g, '\\@')} */\n`;
}

export const inTemplate = (text: string) => text.replace(/[\\`]/g, '\\$&');

export const payloadAt = (part: readonly string[]) =>
  `action.payload${part.map((key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`)).join('')}`;

export const paragraphs = (pieces: readonly (string | false)[]) =>
  pieces.filter(Boolean).join('\n\n');
