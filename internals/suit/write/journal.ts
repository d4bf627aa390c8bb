import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Draft, replaceFile, type Change } from '../../generators/draft';

const JOURNAL = 'suit.journal';

interface Entry {
  file: string;
  before?: string;
  after?: string;
}

/** Saves so that the next run can finish the job: half of a rename could not be worked out again. */
export function saveWithJournal(draft: Draft, changes: Change[]) {
  if (changes.length === 0) return;
  const journal = path.join(draft.root, JOURNAL);
  const entries = changes.map(({ file }): Entry => ({
    file,
    before: draft.readSaved(file),
    after: draft.read(file),
  }));
  replaceFile(journal, JSON.stringify(entries));
  draft.save(changes);
  rmSync(journal, { force: true });
}

/** Finishes a run that was interrupted. A file that has been edited since is left as it is. */
export function finishInterruptedRun(root: string): Change[] {
  const journal = path.join(root, JOURNAL);
  if (!existsSync(journal)) return [];

  const draft = new Draft(root);
  for (const { file, before, after } of JSON.parse(readFileSync(journal, 'utf8')) as Entry[]) {
    if (draft.read(file) === before) draft.write(file, after);
  }
  draft.save();
  rmSync(journal);
  return draft.changes();
}

/** A file that was saved by someone else while the run was being worked out, if there is one. */
export function overtaken(draft: Draft, changes: Change[]) {
  const disk = new Draft(draft.root);
  return changes.find(({ file }) => disk.read(file) !== draft.readSaved(file))?.file;
}
