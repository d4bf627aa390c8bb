import type { Draft } from '../../generators/draft';
import type { Import } from '../model';
import { forAction, forField, forReducer } from '../naming';
import { renameInJson } from '../read/json';
import type { Successor } from './detect';

/** One name in the code, known by the folder and the scope in which it is declared. */
export interface Rename {
  folder: string;
  /** `module`, `props`, `slice`, or the name of a state's interface. */
  scope: string;
  from: string;
  to: string;
}

/** The names in the code of `folder` that change along with those in a suit.json. */
export function renamesOf(folder: string, successor: Successor): Rename[] {
  const { from: before, to: after, fields, actions } = successor;
  const derived = (old: Record<string, string>, now: Record<string, string>) =>
    Object.entries(old).map(([kind, from]) => ({
      scope: kind === 'prop' ? 'props' : 'module',
      from,
      to: now[kind] ?? from,
    }));

  return [
    { scope: 'slice', from: before, to: after },
    ...derived(forReducer(before), forReducer(after)),
    ...[...actions].flatMap(([from, to]) => derived(forAction(from), forAction(to))),
    ...[...fields].flatMap(([from, to]) => [
      { scope: forReducer(before).type, from, to },
      ...derived(forField(before, from), forField(after, to)),
    ]),
  ].flatMap((rename) => (rename.from === rename.to ? [] : { folder, ...rename }));
}

/** Brings an entry under `import` up to date, in the model and in its file. */
export function renameInImport(draft: Draft, entry: Import, successor: Successor) {
  const { file } = entry.at();
  const keys = ['import', entry.from, entry.reducer];
  const follow = (kind: 'selectors' | 'actions', pairs: Map<string, string>) =>
    entry[kind].map((name, index) => {
      const now = pairs.get(name) ?? name;
      if (now !== name) renameInJson(draft, file, [...keys, kind, index], now);
      return now;
    });

  entry.selectors = follow('selectors', successor.fields);
  entry.actions = follow('actions', successor.actions);
  if (entry.reducer !== successor.to) renameInJson(draft, file, keys, successor.to);
  entry.reducer = successor.to;
}
