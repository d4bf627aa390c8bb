import { useCallback, useEffect } from 'react';
import type { FilteredQuery } from 'shared/filteredQuery';
import { isDenied, type Permission } from 'shared/resource';
import type { Rules } from 'shared/validation';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { NEW } from 'utils/drafts';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import type { Resource } from './createResource';
import type { AnyRow } from './types';

export function useInjectResource<Row extends AnyRow, R extends Rules>(resource: Resource<Row, R>) {
  const { key, reducer, saga } = resource;
  useInjectReducer({ key, reducer });
  useInjectSaga({ key, saga });
}

/** Whether the user may do this with any of the resource's rows, or with `row`. */
export function useMay<Row extends AnyRow, R extends Rules>(
  { access, description }: Resource<Row, R>,
  permission: Permission,
  row?: Row | null,
) {
  const may = useAppSelector((state) => access?.may?.(state, description.path, permission) ?? true);
  return may && !(row && isDenied(row, permission));
}

/** Loads the list called `name`, and again when `query` is another object. */
export function useList<Row extends AnyRow, R extends Rules>(
  { actions, selectors }: Resource<Row, R>,
  name: string,
  query: FilteredQuery,
) {
  const dispatch = useAppDispatch();
  const list = useAppSelector((state) => selectors.list(state, name));
  const rows = useAppSelector((state) => selectors.rows(state, name));

  const load = useCallback(
    () => void dispatch(actions.loadList(query, name)),
    [dispatch, actions, query, name],
  );
  useEffect(load, [load]);

  return { ...list, rows, load };
}

/** Gives what the store has at once, and asks the server for the latest. */
export function useRow<Row extends AnyRow, R extends Rules>(
  { actions, selectors }: Resource<Row, R>,
  id: string,
) {
  const dispatch = useAppDispatch();
  const row = useAppSelector((state) => selectors.row(state, id));
  const request = useAppSelector((state) => selectors.rowRequest(state, id));

  const load = useCallback(() => {
    if (id !== NEW) dispatch(actions.loadRow(id));
  }, [dispatch, actions, id]);
  useEffect(load, [load]);

  return { row, request, load };
}
