import path from 'node:path';
import { Draft, type Change } from '../generators/draft';
import { toNames } from '../generators/names';
import { expandAjax } from './read/ajax';
import { isFolder, isWithin, type Config } from './read/config';
import { readJson, setJson } from './read/json';
import { Report } from './report';
import { suitFile } from './schema';
import { Workspace, type Plan } from './workspace';
import { removeGenerated } from './write/container';
import { finishInterruptedRun, overtaken, saveWithJournal } from './write/journal';

export interface Outcome {
  changes: Change[];
  notes: string[];
  /** If there are any, there are no changes. */
  mistakes: string[];
}

function carryOut({ draft, report }: Plan, { force = false } = {}): Outcome {
  const mistakes = [...new Set(report.mistakes)];
  if (mistakes.length > 0) return { changes: [], notes: [], mistakes };

  const changes = draft.changes({ force });
  const edited = overtaken(draft, changes);
  if (edited)
    return {
      changes: [],
      notes: [],
      mistakes: [`${edited} was saved during the run. Run it again.`],
    };
  saveWithJournal(draft, changes);
  return { changes, notes: [...report.notes], mistakes };
}

export async function up(workspace: Workspace, folders: string[], { force = false } = {}) {
  const finished = finishInterruptedRun(workspace.config.root);
  const outcome = carryOut(await workspace.plan(folders), { force });
  return { ...outcome, changes: [...finished, ...outcome.changes] };
}

export async function check(workspace: Workspace, folders: string[]): Promise<Outcome> {
  const { draft, report } = await workspace.plan(folders);
  const stale = draft
    .changes()
    .map(({ file }) => `${file} is out of date. Run \`npm run suit -- up --once\`.`);
  const mistakes = report.mistakes.length > 0 ? [...new Set(report.mistakes)] : stale;
  return { changes: [], notes: [...report.notes], mistakes };
}

/** Adds the reducer for a request to a folder's suit.json, which it creates if need be. */
export async function ajax(config: Config, folder: string, typed: string) {
  if (!config.include.some((each) => isWithin(path.posix.dirname(folder), each))) {
    throw new Error(`Name a container's folder in ${config.include.join(' or ')}, not ${folder}.`);
  }
  finishInterruptedRun(config.root);
  const [file, name] = [`${folder}/suit.json`, toNames(typed).camel];
  const [draft, report] = [new Draft(config.root), new Report()];

  const json = draft.read(file) === undefined ? undefined : readJson(draft, report, file, suitFile);
  if (json && name in json.value)
    report.mistake(json.at(name), `"${name}" exists already.`, 'Choose another name.');
  if (report.mistakes.length > 0) return carryOut({ draft, report });

  setJson(draft, file, [name], expandAjax(name));
  return carryOut(await new Workspace(config).plan([folder], draft));
}

export function remove({ root }: Config, folder: string) {
  if (!isFolder(root, folder)) throw new Error(`There is no folder ${folder}.`);
  finishInterruptedRun(root);
  const [draft, report] = [new Draft(root), new Report()];
  removeGenerated(draft, folder, report);

  const file = `${folder}/suit.json`;
  if (draft.read(file) !== undefined) {
    report.note({ file, line: 1 }, 'Delete this file too, or the next run writes the code again.');
  }
  return carryOut({ draft, report });
}
