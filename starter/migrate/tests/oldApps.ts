import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Tree } from '../../../internals/trim/tree';

function unpack(name: string) {
  const text = readFileSync(path.join(__dirname, 'apps', `${name}.txt`), 'utf8');
  return text
    .split(/^=== /m)
    .slice(1)
    .map((part): [string, Buffer] => {
      const end = part.indexOf('\n');
      return [part.slice(0, end), Buffer.from(part.slice(end + 1))];
    });
}

/** A small app in the style of react-boilerplate 3.6 (`ferries`) or 4.0 (`pantry`). */
export const oldApp = (name: 'ferries' | 'pantry'): Tree =>
  new Map([...unpack('common'), ...unpack(name)]);
