import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { EMPTY_DRAFT, initialState } from './reducer';

const selectDrafts = sliceSelector(KEY, initialState);

export const selectDraft = (state: RootState, slug: string) =>
  selectDrafts(state).byTopic.get(slug, EMPTY_DRAFT);
