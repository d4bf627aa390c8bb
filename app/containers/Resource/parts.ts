import callApi from 'api/callApi';
import { dialectOf } from 'shared/backEnd/dialect';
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
  const typeOf = (event: EventName) => `${key}/${event}`;
  const dialect = dialectOf(description);
  const { can } = dialect;
  const paths = createPaths(description.path);

  return {
    ...definition,
    // Without what the back end cannot do, so that no page offers it.
    description: {
      ...description,
      ...(!dialect.sort && { sortable: [] }),
      ...(!dialect.search && { searchable: [] }),
      ...(!dialect.filter && { filterable: [] }),
    },
    dialect,
    can,
    hasDetailPage: can.get || can.update || can.remove,
    initialState,
    actions: createActions<Row, ValuesOf<R>>(key),
    /** For `take` and its kin: `typeOf('saved')` is `invoices/saved`. */
    typeOf,
    /** A pattern for the actions of `event` that concern one list or one field. */
    about:
      (event: EventName, name: string) =>
      (action: { type: string; list?: string; field?: string }) =>
        action.type === typeOf(event) && (action.list ?? action.field) === name,
    selectors: createSelectors(key, initialState),
    paths: can.list ? paths : { ...paths, list: () => '/' },
    relations: relationsOf(description.rules),
    callApi: access?.callApi ?? callApi,
    failures: { ...access?.failures, ...definition.failures },
  };
}

export type Parts<Row, R extends Rules> = ReturnType<typeof createParts<Row, R>>;
