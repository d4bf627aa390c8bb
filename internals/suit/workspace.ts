import path from 'node:path';
import { Draft } from '../generators/draft';
import type { Import, Suit } from './model';
import { findContainers, isWithin, type Config } from './read/config';
import { sharesOf } from './read/shares';
import { readSuit, type Reading } from './read/suit';
import { detectRenames, type Successor } from './rename/detect';
import { followRenames } from './rename/follow';
import { formatLock, parseLock } from './rename/lock';
import { renameInImport, renamesOf, type Rename } from './rename/spread';
import { Report } from './report';
import { writeContainer } from './write/container';

/** What a run would do. Nothing is on disk until the draft is saved. */
export interface Plan {
  draft: Draft;
  report: Report;
}

function successorsOf(suit: Suit, { draft, report }: Plan): Successor[] {
  const file = `${suit.folder}/suit.lock`;
  const lock = parseLock(draft.read(file) ?? '{}');
  if (!lock)
    report.note({ file, line: 1 }, 'This file is damaged, so no rename is followed this time.');
  return detectRenames(lock ?? {}, suit, report);
}

function warnOfMissingDescriptions({ reducers }: Suit, report: Report) {
  for (const { name, describe, at } of reducers.flatMap((each) => [each, ...each.actions])) {
    if (!describe?.trim()) report.note(at(), `"${name}" has no "describe".`);
  }
}

/** A project's containers. It remembers what each is made of, so that a change reads no others. */
export class Workspace {
  private readonly readings = new Map<string, Reading>();

  constructor(readonly config: Config) {
    const [draft, ignored] = [new Draft(config.root), new Report()];
    for (const folder of config.include.flatMap((each) => findContainers(config.root, each))) {
      this.readings.set(folder, readSuit(draft, ignored, folder));
    }
  }

  containers = (within = '.') => [...this.readings.keys()].filter((each) => isWithin(each, within));

  files = () => [...this.readings.values()].flatMap(({ files }) => files);

  /** The containers to look at when `file` changes. A worker or a custom function may need new imports. */
  usersOf(file: string) {
    const users = [...this.readings].filter(([, { files }]) => files.includes(file));
    const { dir, base } = path.posix.parse(file);
    const hasUserCode = this.readings.has(dir) && ['saga.ts', 'reducer.ts'].includes(base);
    const own = base === 'suit.json' || hasUserCode ? [dir] : [];
    return [...new Set([...own, ...users.map(([folder]) => folder)])];
  }

  /** Reads `folders`, and returns them with every container that has to change along with them. */
  private gather(folders: string[], { draft, report }: Plan) {
    const suits = new Map<string, Suit | undefined>();
    const read = (folder: string) => {
      if (!suits.has(folder)) {
        const reading = readSuit(draft, report, folder);
        this.readings.set(folder, reading);
        suits.set(folder, reading.suit);
      }
      return suits.get(folder);
    };
    const isStale = (suit?: Suit) =>
      suit && draft.read(`${suit.folder}/suit.lock`) !== formatLock(suit);

    // A Set is iterated in full even while it grows.
    const chosen = new Set(folders);
    for (const folder of chosen) {
      const exists = draft.has(`${folder}/suit.json`) || draft.has(`${folder}/suit.lock`);
      if (!exists) this.readings.delete(folder);
      const suit = exists ? read(folder) : undefined;

      for (const entry of suit?.imports ?? []) {
        if (!draft.has(`${entry.folder}/suit.json`)) {
          const remedy = 'Write the path from this container to one that has.';
          report.mistake(entry.at(), `${entry.folder} has no suit.json to import from.`, remedy);
        } else if (isStale(read(entry.folder))) chosen.add(entry.folder);
      }
      for (const [other, { imported }] of !exists || isStale(suit) ? this.readings : []) {
        if (imported.includes(folder)) chosen.add(other);
      }
    }
    return {
      chosen: [...chosen].flatMap((folder) => suits.get(folder) ?? []),
      suitIn: (entry: Import) => suits.get(entry.folder),
    };
  }

  async plan(folders: string[], draft = new Draft(this.config.root)): Promise<Plan> {
    const plan = { draft, report: new Report() };
    const { report } = plan;
    const { chosen, suitIn } = this.gather(folders, plan);

    const successors = new Map(chosen.map((suit) => [suit.folder, successorsOf(suit, plan)]));
    const renames: Rename[] = [];
    for (const { folder, imports } of chosen) {
      renames.push(...(successors.get(folder) ?? []).flatMap((each) => renamesOf(folder, each)));
      for (const entry of imports) {
        const successor = successors
          .get(entry.folder)
          ?.find(({ from, to }) => [from, to].includes(entry.reducer));
        if (!successor) continue;
        renameInImport(draft, entry, successor);
        renames.push(...renamesOf(folder, successor).filter(({ scope }) => scope === 'props'));
      }
    }

    const work = chosen.map((suit) => ({ suit, shares: sharesOf(suit, suitIn, report) }));
    if (report.mistakes.length > 0) return plan;

    if (renames.length > 0) await followRenames(this.config, draft, renames, report);
    for (const { suit, shares } of work) {
      if (this.config.showDescribeWarnings) warnOfMissingDescriptions(suit, report);
      await writeContainer(draft, suit, shares, report);
    }
    return plan;
  }
}
