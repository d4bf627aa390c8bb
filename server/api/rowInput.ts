import express, { type Request } from 'express';

/** Roomier than `parseJson`: each long text of a row can take 20 kB. */
export const parseRow = express.json({ limit: '1mb' });

/** The URL's query as it was sent, for `readListQuery`. */
export const searchOf = ({ url }: Request) => /\?.*/s.exec(url)?.[0] ?? '';
