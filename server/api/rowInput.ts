import type { Request } from 'express';
import { jsonBody } from './jsonBody';

/** Roomier than `parseJson`: each long text of a row can take 20 kB. */
export const parseRow = jsonBody(1024 * 1024);

/** The URL's query as it was sent, for `readListQuery`. */
export const searchOf = ({ url }: Request) => /\?.*/s.exec(url)?.[0] ?? '';
