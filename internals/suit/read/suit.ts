import path from 'node:path';
import type { Draft } from '../../generators/draft';
import type { Suit } from '../model';
import type { Report } from '../report';
import { suitFile } from '../schema';
import { expandAjax } from './ajax';
import { fromRoot } from './config';
import { readJson, setJson } from './json';
import { below, toReducer } from './reducer';
import { checkSuit } from './rules';

export interface Reading {
  /** Undefined if it has mistakes. */
  suit?: Suit;
  /** The files that it is made of, or would be if they existed. */
  files: string[];
  /** The containers that it imports from. */
  imported: string[];
}

/** Reads a container's suit.json and all that it composes. Expands `extends` in the draft. */
export function readSuit(draft: Draft, report: Report, folder: string): Reading {
  const suit: Suit = { folder, reducers: [], imports: [] };
  const files = new Set<string>();
  const resolve = (base: string, typed: string) => fromRoot(draft.root, `${base}/${typed}`);
  const mistakesBefore = report.mistakes.length;
  let isWhole = true;

  function merge(file: string, chain: string[]) {
    const json = readJson(draft, report, file, suitFile);
    isWhole &&= json !== undefined;
    if (!json) return;
    const { compose = [], import: imports = {}, ...reducers } = json.value;

    for (const [name, written] of Object.entries(reducers)) {
      // Only "$schema" may be a string.
      if (typeof written === 'string') continue;
      const entry = written.extends ? expandAjax(name, written) : written;
      if (written.extends) setJson(draft, file, [name], entry);
      suit.reducers.push(toReducer(name, entry, below(json.at, name), report));
    }

    for (const [from, entries] of Object.entries(imports)) {
      for (const [reducer, { selectors = [], actions = [] }] of Object.entries(entries)) {
        const at = below(json.at, 'import', from, reducer);
        suit.imports.push({ from, folder: resolve(folder, from), reducer, selectors, actions, at });
      }
    }

    compose.forEach((typed, index) => {
      const next = resolve(path.posix.dirname(file), `${typed}.json`);
      const [at, isNew] = [json.at('compose', index), !files.has(next)];
      files.add(next);
      if (chain.includes(next)) {
        const circle = [...chain.slice(chain.indexOf(next)), next].join(' → ');
        report.mistake(at, `"compose" runs in a cycle: ${circle}.`, 'Remove this entry.');
      } else if (!draft.has(next)) {
        const remedy = 'Write the path from this file, without ".json".';
        report.mistake(at, `There is no file ${next}.`, remedy);
      } else if (isNew) merge(next, [...chain, next]);
    });
  }

  const main = `${folder}/suit.json`;
  files.add(main);
  if (draft.has(main)) merge(main, [main]);
  else {
    const remedy = `Restore it, or run \`npm run suit -- rm ${folder}\`.`;
    report.mistake({ file: `${folder}/suit.lock`, line: 1 }, 'Its suit.json is gone.', remedy);
  }
  // Names in a file that could not be read would all count as missing.
  if (isWhole) checkSuit(suit, report);

  return {
    suit: report.mistakes.length === mistakesBefore ? suit : undefined,
    files: [...files],
    imported: suit.imports.map((entry) => entry.folder),
  };
}
