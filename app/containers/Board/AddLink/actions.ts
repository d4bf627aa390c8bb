import type { Failure } from 'api/failure';
import type { Link, NewLink } from 'shared/board/types';
import {
  CHANGE_DRAFT,
  CLOSE_FORM,
  LINK_SAVED,
  OPEN_FORM,
  SAVE_FAILED,
  SAVE_STARTED,
  SUBMIT_DRAFT,
} from './constants';

// What the user does

export const openForm = (slug: string) => ({ type: OPEN_FORM, slug }) as const;

export const closeForm = (slug: string) => ({ type: CLOSE_FORM, slug }) as const;

export const changeDraft = (slug: string, authorId: number, text: Partial<NewLink>) =>
  ({ type: CHANGE_DRAFT, slug, authorId, text }) as const;

export const submitDraft = (slug: string) => ({ type: SUBMIT_DRAFT, slug }) as const;

// What the saga reports

export const saveStarted = (slug: string, link: NewLink) =>
  ({ type: SAVE_STARTED, slug, link }) as const;

export const saveFailed = (slug: string, failure: Failure) =>
  ({ type: SAVE_FAILED, slug, failure }) as const;

export const linkSaved = (slug: string, link: Link) => ({ type: LINK_SAVED, slug, link }) as const;
