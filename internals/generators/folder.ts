import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Texts } from '../intl/catalogue';
import type { Draft } from './draft';
import { isReservedByRecord, toNames } from './names';
import { DEFAULTS, type Request } from './request';
import { filesOf } from './templates';
import { textsOf, type Feature } from './templates/feature';

/** The project as it will be once the draft is saved. */
export interface Project {
  draft: Draft;
  messages: Texts;
  /** Each slice's key, and the file that uses it. */
  keys: Map<string, string>;
  /** What the user should know afterwards. */
  notes: string[];
}

/** Looks in both folders, which share message ids, and ignores case, as macOS and Windows do. */
export function assertFree(draft: Draft, name: string) {
  for (const parent of ['app/components', 'app/containers']) {
    const full = path.join(draft.root, parent);
    const taken = draft.read(`${parent}/${name}/index.tsx`)
      ? name
      : existsSync(full) && readdirSync(full).find((n) => n.toLowerCase() === name.toLowerCase());
    if (taken) throw new Error(`${parent}/${taken} exists already. Choose another name.`);
  }
}

export function claimKey(
  { keys }: Project,
  { camel, reducer, saga }: Omit<Feature, 'kind'>,
  file: string,
) {
  if (isReservedByRecord(camel)) {
    throw new Error(
      `An Immutable Record reserves "${camel}", so no slice can have that key. Choose another name.`,
    );
  }
  if (!reducer && !saga) return;
  if (keys.has(camel)) {
    throw new Error(`${keys.get(camel)} uses the key "${camel}" already. Choose another name.`);
  }
  keys.set(camel, file);
}

export function addMessage({ messages }: Project, id: string, text: string) {
  if (messages.has(id)) throw new Error(`The message id "${id}" is taken. Choose another name.`);
  messages.set(id, text);
}

/** The folder of a component, a container or a page. */
export function addFolder(project: Project, { kind, name, path, options }: Request): Feature {
  const feature: Feature = { ...toNames(name), ...DEFAULTS[kind], ...options, kind, path };
  const folder = `app/${kind === 'component' ? 'components' : 'containers'}/${feature.pascal}`;

  assertFree(project.draft, feature.pascal);
  if (kind !== 'component') claimKey(project, feature, `${folder}/constants.ts`);

  for (const [file, code] of Object.entries(filesOf(feature))) {
    if (code) project.draft.write(`${folder}/${file}`, code);
  }
  for (const { id, text } of feature.messages ? textsOf(feature) : []) {
    addMessage(project, id, text);
  }
  return feature;
}
