import { partOf, partsInUrl, type Action, type Locate, type Reducer } from '../model';
import { chooseFrom, type Report } from '../report';
import type { ActionEntry, Json, ReducerEntry } from '../schema';
import { readType } from './type';

export const below =
  (at: Locate, ...keys: string[]): Locate =>
  (...more) =>
    at(...keys, ...more);

function toAction(name: string, entry: ActionEntry, at: Locate, report: Report) {
  const saga = entry.saga === true ? {} : entry.saga || undefined;
  const set = Object.entries((entry.set ?? {}) as Record<string, Json>).map(([field, value]) => ({
    field,
    value,
    part: partOf(value),
  }));
  if (entry.customFunction && entry.set) {
    const remedy = 'Remove "set", and set the fields in the function.';
    report.mistake(at('set'), `"${name}" has both "set" and "customFunction".`, remedy);
  }
  const namedType = readType(entry.payloadType, below(at, 'payloadType'), report);
  const usesPayload = set.some(({ part }) => part) || partsInUrl(saga).length > 0;
  const hasPayload = Boolean(entry.payload || namedType || usesPayload);
  const isCustom = entry.customFunction ?? false;
  return { name, describe: entry.describe, set, hasPayload, namedType, isCustom, saga, at };
}

export function toReducer(name: string, entry: ReducerEntry, at: Locate, report: Report): Reducer {
  for (const key of ['initialState', 'actions'] as const) {
    if (!entry[key]) report.mistake(at(), `"${name}" has no "${key}".`, `Add "${key}": {}.`);
  }
  const types = new Map(Object.entries(entry.types ?? {}));
  const state = new Map(Object.entries((entry.initialState ?? {}) as Record<string, Json>));
  const fields = [...state].map(([field, initial]) => ({
    name: field,
    initial,
    namedType: readType(types.get(field), below(at, 'types', field), report),
    at: below(at, 'initialState', field),
  }));

  const entries = Object.entries(entry.actions ?? {});
  const isChoosy = entries.some(([, { passAsProp }]) => passAsProp !== undefined);
  const actions = entries.map(([key, action]): Action => ({
    ...toAction(key, action, below(at, 'actions', key), report),
    isProp: action.passAsProp ?? !isChoosy,
  }));

  const mentions = [
    ...[...types.keys()].map((field) => ({ field, at: below(at, 'types') })),
    ...actions.flatMap((action) =>
      action.set.map(({ field }) => ({ field, at: below(action.at, 'set') })),
    ),
  ];
  for (const mention of mentions.filter(({ field }) => !state.has(field))) {
    const remedy = chooseFrom([...state.keys()], 'add it to "initialState"');
    report.mistake(mention.at(mention.field), `"${name}" has no field "${mention.field}".`, remedy);
  }
  const isMapped = entry.mapToContainer ?? true;
  return { name, describe: entry.describe, fields, actions, isMapped, at };
}
