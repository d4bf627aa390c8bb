import type { Failure } from 'api/failure';

/** Stands for the id of a row that has none yet. No URL can name it. */
export const NEW = '';

/** A form's unsaved input, for a slice to keep. */
export interface Draft<Row> {
  /** The row that the user started from, or null for a new one. */
  base: Row | null;
  /** Only the fields that the user changed, so that someone else's changes to the others survive. */
  changes: Record<string, unknown>;
  /** The same for every try at creating the row, so that the server makes it once. */
  key?: string;
  isSaving: boolean;
  failure: Failure | null;
}

export const EMPTY_DRAFT: Draft<never> = {
  base: null,
  changes: {},
  isSaving: false,
  failure: null,
};

const plain = (value: unknown) => JSON.stringify(value === false ? '' : (value ?? ''));

/** The fields of `input` that are otherwise in `base`, or in `kept`. All kinds of empty are the same. */
export function changesOf(input: object, base: object | null, kept = {}): Record<string, unknown> {
  const before = new Map(Object.entries(base ?? {}));
  const entries = Object.entries(input);
  return Object.fromEntries(
    entries.filter(
      ([name, value]) => Object.hasOwn(kept, name) || plain(value) !== plain(before.get(name)),
    ),
  );
}

/** What a save has sent may be stored though it failed. Typing the old value again is then a change. */
export const sentChanges = (draft?: Draft<unknown>) => (draft?.key ? draft.changes : {});

const differs = (input: object, base: object | null) =>
  Object.keys(changesOf(input, base)).length > 0;

export const hasInput = ({ changes, isSaving }: Draft<unknown>) =>
  isSaving || Object.keys(changes).length > 0;

/** For a back end that checks no version: would saving `values` undo an edit made since `base`? */
export const wouldOverwrite = (values: object, base: object, latest: object) =>
  differs(values, latest) && Object.keys(changesOf(latest, base)).some((name) => name in values);

// Not crypto.randomUUID, which a page served over plain HTTP lacks.
export const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');
