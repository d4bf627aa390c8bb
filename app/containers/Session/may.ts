import type { Permission } from 'shared/resource';
import type { RootState } from 'store/types';
import { selectSession } from './selectors';

/** Whether to offer this with the resource at `path`, by what the server has said of its policy. */
export function may(state: RootState, path: string, permission: Permission) {
  const { visitor, offers } = selectSession(state);
  if (visitor.status === 'unknown') return undefined;
  if (visitor.status === 'signedIn') return !offers.denied?.[path]?.includes(permission);
  return permission === 'read' && Boolean(offers.publicPaths?.includes(path));
}

/** For a route's `showsInNav`. */
export const mayRead = (path: string) => (state: RootState) => may(state, path, 'read') === true;
