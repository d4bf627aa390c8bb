import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { parse } from 'jsonc-parser';
import decodeText from '../../../app/shared/decodeText';
import isObject from '../../../app/shared/isObject';
import { fallbackChain, negotiate } from '../../../app/shared/locales';
import { ROOT } from '../../paths';

export interface Message {
  id: string;
  defaultMessage: string;
}

/** Where translation services put a message's text, below its id. */
const ENDINGS = ['', '.translation', '.message', '.string', '.value', '.text', '.defaultMessage'];

/** Each text with the keys that lead to it, however deep the file nests them. */
const textsIn = (json: unknown, keys = ''): [string, unknown][] =>
  isObject(json)
    ? Object.entries(json).flatMap(([key, value]) => textsIn(value, `${keys}.${key}`))
    : [[keys, json]];

/** Gives a function that words a message in the first of the languages `tags` that the app has. */
export function translator(tags: string[], folder = path.join(ROOT, 'app/translations')) {
  const offered = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({ code: path.basename(name, '.json'), file: path.join(folder, name) }));
  const locale = negotiate(tags, offered)?.code;
  const catalogues = (locale ? fallbackChain(locale, offered) : []).map(({ file }) =>
    textsIn(parse(decodeText(readFileSync(file)))),
  );

  return ({ id, defaultMessage }: Message, values: Record<string, string | number>) => {
    const translated = catalogues
      .map((texts) => ENDINGS.flatMap((end) => texts.filter(([at]) => at.endsWith(`.${id}${end}`))))
      .map(([found]) => found?.[1])
      .find((text): text is string => typeof text === 'string' && text.trim() !== '');
    return String(new IntlMessageFormat(translated ?? defaultMessage, locale).format(values));
  };
}
