import path from 'node:path';
import { adapter } from '../../entries/backEnd';
import { loadSettings } from '../../entries/server';
import { describeResource, type Wish } from '.';
import { loadDocument } from './load';

/** Reads the description at `source`, and the project's adapter and settings that it is compared with. */
export async function openDescription(root: string, source: string) {
  // npm runs a script in the project's root, wherever it was typed.
  const document = await loadDocument(source, process.env.INIT_CWD ?? root);
  const settings = loadSettings({}, process.env, path.join(root, '.env'));
  return (wish: Wish) => describeResource({ document, adapter, settings }, wish);
}

export type Describe = Awaited<ReturnType<typeof openDescription>>;
