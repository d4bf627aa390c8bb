import { createRequire } from 'node:module';
import path from 'node:path';
import type * as BackEnd from '../../../app/shared/backEnd';
import { loadSettings } from '../../entries/server';
import { moved } from '../../migrated/moves';
import type { Draft } from '../draft';
import { loadDocument } from './load';
import { describeResource, type Wish } from '.';

/** Reads the description at `source`, and the project's adapter and settings that it is compared with. */
export async function openDescription({ root, moves }: Draft, source: string) {
  // npm runs a script in the project's root, wherever it was typed.
  const document = await loadDocument(source, process.env.INIT_CWD ?? root);
  const file = path.join(root, moved(moves, 'app/shared/backEnd/index.ts'));
  const { adapter } = createRequire(__filename)(file) as typeof BackEnd;
  const settings = loadSettings({}, process.env, path.join(root, '.env'));
  return (wish: Wish) => describeResource({ document, adapter, settings }, wish);
}

export type Describe = Awaited<ReturnType<typeof openDescription>>;
