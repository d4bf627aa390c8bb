import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Tree } from '../../../internals/trim/tree';

export function unpack(name: string) {
  const text = readFileSync(path.join(__dirname, 'apps', `${name}.txt`), 'utf8');
  return text
    .split(/^=== /m)
    .slice(1)
    .map((part): [string, Buffer] => {
      const end = part.indexOf('\n');
      return [part.slice(0, end), Buffer.from(part.slice(end + 1))];
    });
}

type Change = string | Buffer | ((text: string) => string) | null;

/**
 * A small app in the style of react-boilerplate 3.6 (`ferries`) or 4.0 (`pantry`), with these files
 * added, changed or, for null, removed.
 */
export function oldApp(name: 'ferries' | 'pantry', changes: Record<string, Change> = {}): Tree {
  const files = new Map([...unpack('common'), ...unpack(name)]);
  for (const [file, change] of Object.entries(changes)) {
    const content = typeof change === 'function' ? change(String(files.get(file))) : change;
    if (content === null) files.delete(file);
    else files.set(file, Buffer.from(content));
  }
  return files;
}
