import path from 'node:path';
import { extractMessages } from '../intl/extract';
import { readMigrated } from '../migrated';
import { followMoves } from '../migrated/moves';
import { onDemand } from '../onDemand';
import { Draft, type Change } from './draft';
import { addFields } from './field';
import { addFolder, type Project } from './folder';
import { format } from './format';
import { addLanguage, updateCatalogues } from './language';
import { addPage } from './page';
import type { Request } from './request';
import { addResource } from './resource';
import { sliceKeys } from './sliceKeys';

const GENERATORS = {
  component: addFolder,
  container: addFolder,
  page: addPage,
  resource: addResource,
  field: addFields,
  language: addLanguage,
};

const openApi = () => onDemand<typeof import('./openapi/source')>(__filename, './openapi/source');

/** Carries out all of `requests` in the project at `root`, or, if one is refused, none. */
export async function generate(
  root: string,
  requests: readonly Request[],
  { dryRun = false, onNote = (_note: string) => {} } = {},
): Promise<Change[]> {
  const draft = new Draft(root);
  // In a migrated app, an empty text for an older message would change the language that it falls back to.
  const messages = readMigrated(root)
    ? new Map<string, string>()
    : extractMessages(path.join(root, 'app'));
  const project: Project = { draft, messages, keys: sliceKeys(root), notes: [] };

  for (const request of requests) {
    if (request.openapi === undefined) GENERATORS[request.kind](project, request);
    else addResource(project, request, await openApi().openDescription(root, request.openapi));
  }
  updateCatalogues(project);

  // The tables are edited last, so a running dev server never meets an import of a missing file.
  const changes = draft.changes().sort((a, b) => a.verb.localeCompare(b.verb));
  for (const { file, verb } of changes.filter((change) => /\.tsx?$/.test(change.file))) {
    const code = draft.read(file) ?? '';
    draft.write(
      file,
      await format(file, verb === 'create' ? followMoves(draft.moves, file, code) : code),
    );
  }
  if (!dryRun) draft.save();
  project.notes.forEach((note) => onNote(note));
  return changes;
}
