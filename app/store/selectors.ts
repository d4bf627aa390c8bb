import { Map as ImmutableMap } from 'immutable';
import { matchPath, type RouteProps } from 'react-router-dom';
import { createSelector } from 'reselect';
import { selectLocation, sliceSelector } from './rootSelectors';
import type { RootState } from './types';

export { selectLocation, sliceSelector };

/** How the last navigation came about: PUSH, REPLACE, or POP for Back and Forward. */
export const selectAction = (state: RootState) => state.router.action;
export const selectPathname = (state: RootState) => selectLocation(state).pathname;
/** The query as raw text, such as `?user=ada`. */
export const selectSearch = (state: RootState) => selectLocation(state).search;
export const selectHash = (state: RootState) => selectLocation(state).hash;

/** Use this, not `location.query`: the router does not decode that, and cuts its values at `=`. */
export const selectQuery = createSelector([selectSearch], (search) =>
  ImmutableMap<string, string>([...new URLSearchParams(search)]),
);

/** The match keeps its identity for as long as the path does, whatever the query and hash do. */
export function makeSelectMatch<Params extends { [Name in keyof Params]?: string }>(
  route: string | Pick<RouteProps, 'path' | 'exact' | 'strict' | 'sensitive'>,
) {
  return createSelector([selectPathname], (pathname) => matchPath<Params>(pathname, route));
}
