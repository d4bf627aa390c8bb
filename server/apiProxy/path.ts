import { posix } from 'node:path';
import type { Request } from 'express';
import { ApiError } from '../api/errors';

const ORIGIN = /^\w+:\/\/[^/?]*/;
const DOT_SEGMENT = /[/\\](\.|%2e){1,2}([/\\]|$)/i;

/** The path as the most lenient back end reads it: some decode slashes, and some drop `;…`. */
const leniently = (path: string) =>
  path
    .replace(/%2e/gi, '.')
    .replace(/%2f|%5c|\\/gi, '/')
    .replace(/(;|%3b)[^/]*/gi, '');

/** What follows `/api`. It stays byte for byte, as a signed URL needs, unless it holds a `..`. */
export function pathUnderApi({ originalUrl, baseUrl }: Request, prefix: string) {
  const rest = originalUrl.replace(ORIGIN, '').slice(baseUrl.length);
  const [, typed = '', query = ''] = /^([^?#]*)([^#]*)/.exec(rest) ?? [];
  const path = DOT_SEGMENT.test(typed) ? new URL(`http://host/${typed.slice(1)}`).pathname : typed;

  // Relative, so that a `..` too many is kept.
  const resolved = `/${posix.normalize(`.${prefix}${leniently(path)}/`)}`;
  if (resolved.startsWith('/../') || !resolved.startsWith(`${prefix}/`)) {
    throw new ApiError(400, 'bad_request', 'The path leads out of /api.');
  }
  return path + query;
}
