// A description is someone else's text, so any part of it may be of any type.

export type Json = Record<string, unknown>;

export const isJson = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const textsOf = (value: unknown) =>
  [value].flat().filter((each) => typeof each === 'string');

/** Also from `"40"`, as files that are written by hand have it. */
export function numberOf(value: unknown) {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? Number(number) : undefined;
}

/** `page_size`, `pageSize` and `page[size]` are one name. */
export const plain = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** For a terminal, which would obey a control character. */
export const shown = (text: string) => text.slice(0, 200).replace(/[\p{Cc}\p{Cf}]/gu, '?');
