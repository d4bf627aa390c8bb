import path from 'node:path';
import type { Draft } from '../../generators/draft';
import { camelCase, isReservedByRecord } from '../../generators/names';
import { sliceKeys } from '../../generators/sliceKeys';
import { sourceFiles } from '../../sourceFiles';
import type { Share, Suit } from '../model';
import { ALONE, BESIDE } from '../naming';
import { formatLock } from '../rename/lock';
import type { Report } from '../report';
import { contentsOf } from '../templates';
import type { Container } from '../templates/container';
import { sourcesFor } from '../templates/sources';
import { hasDefaultExport, topLevelOf } from './identifiers';
import { cut } from './tags';
import { generatedRegions, ownCode, weave } from './weave';
import { wire } from './wire';

function describe(draft: Draft, suit: Suit, shares: Share[]): Container {
  const own = (name: string) => ownCode(draft, `${suit.folder}/${name}`);
  const isBeside =
    topLevelOf(own('constants.ts')).has(ALONE.key) ||
    ['reducer.ts', 'saga.ts'].map(own).some(hasDefaultExport);
  const key = camelCase(path.basename(suit.folder)) + (isBeside ? 'Suit' : '');
  return { suit, shares, key, isBeside, slice: isBeside ? BESIDE : ALONE };
}

function checkKey(draft: Draft, { suit, key }: Container, report: Report) {
  const constants = `${suit.folder}/constants.ts`;
  // Looking through the whole app is for a key's first run only.
  if (suit.reducers.length === 0 || draft.read(constants)?.includes(`KEY = '${key}'`)) return;

  const owner = isReservedByRecord(key) ? 'An Immutable Record' : sliceKeys(draft.root).get(key);
  if (!owner || owner === constants) return;
  const problem = `${owner} has the key "${key}", which this folder's name would give its slice.`;
  report.mistake({ file: `${suit.folder}/suit.json`, line: 1 }, problem, 'Rename the folder.');
}

export async function writeContainer(draft: Draft, suit: Suit, shares: Share[], report: Report) {
  const container = describe(draft, suit, shares);
  checkKey(draft, container, report);

  for (const [name, content] of Object.entries(contentsOf(container))) {
    const file = `${suit.folder}/${name}`;
    const script = file.replace(/\.ts$/, '.js');
    if (content.body && draft.has(script)) {
      report.mistake(
        { file: script, line: 1 },
        `The generated ${name} would hide this file.`,
        `Rename it to ${name}.`,
      );
    }
    await weave(draft, file, content, sourcesFor(container, name, draft.moves), report);
  }
  if (suit.reducers.length + shares.length > 0) await wire(draft, container, report);
  draft.write(`${suit.folder}/suit.lock`, formatLock(suit));
}

/** Takes the generated code out of a container, and deletes each file that held nothing else. */
export function removeGenerated(draft: Draft, folder: string, report: Report) {
  const homes = [folder, `${folder}/tests`];
  for (const file of sourceFiles(draft.root, folder)) {
    if (!homes.includes(path.posix.dirname(file))) continue;
    const text = draft.read(file) ?? '';
    const regions = generatedRegions(file, text, report);
    const rest = cut(text, regions);
    if (regions.length > 0) draft.write(file, rest.trim() ? rest : undefined);
  }
  draft.write(`${folder}/suit.lock`, undefined);
}
