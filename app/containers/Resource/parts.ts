import callApi from 'api/callApi';
import { relationsOf } from 'shared/resource';
import type { Rules, ValuesOf } from 'shared/validation';
import { createActions, type EventName } from './actions';
import { createPaths } from './paths';
import { createSelectors } from './selectors';
import { createState } from './state';
import type { Definition } from './types';

/** A definition, with what follows from it and what sagas work with. */
export function createParts<Row, R extends Rules>(definition: Definition<Row, R>) {
  const { key, description, access } = definition;
  const initialState = createState<Row>();
  return {
    ...definition,
    initialState,
    actions: createActions<Row, ValuesOf<R>>(key),
    /** For `take` and its kin: `typeOf('saved')` is `invoices/saved`. */
    typeOf: (event: EventName) => `${key}/${event}`,
    selectors: createSelectors(key, initialState),
    paths: createPaths(description.path),
    relations: relationsOf(description.rules),
    callApi: access?.callApi ?? callApi,
    failures: { ...access?.failures, ...definition.failures },
  };
}

export type Parts<Row, R extends Rules> = ReturnType<typeof createParts<Row, R>>;
