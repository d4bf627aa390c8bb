import type { Failure } from 'api/failure';
import type { LinkPage } from 'shared/board/types';
import {
  DELETE_FAILED,
  DELETE_LINK,
  LINK_DELETED,
  LINKS_FAILED,
  LINKS_LOADED,
  LOAD_LINKS,
} from './constants';

// What the user does

/** Without `before`, the first page. */
export const loadLinks = (slug: string, before: number | null = null) =>
  ({ type: LOAD_LINKS, slug, before }) as const;

export const deleteLink = (id: number) => ({ type: DELETE_LINK, id }) as const;

// What the saga reports

export const linksLoaded = (page: LinkPage) => ({ type: LINKS_LOADED, page }) as const;

export const linksFailed = (failure: Failure) => ({ type: LINKS_FAILED, failure }) as const;

export const linkDeleted = (id: number) => ({ type: LINK_DELETED, id }) as const;

export const deleteFailed = (id: number, failure: Failure) =>
  ({ type: DELETE_FAILED, id, failure }) as const;
