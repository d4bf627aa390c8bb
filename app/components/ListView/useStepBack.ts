import { useEffect, useRef } from 'react';
import { useHistory } from 'react-router-dom';
import type { RequestState } from 'api/requestState';

/** Calls `stepBack` when a page has lost its last row, but not for a link to a page past the end. */
export default function useStepBack(
  { page, request, isEmpty }: { page: number; request: RequestState; isEmpty: boolean },
  stepBack: () => void,
) {
  // After a deletion, the list replaces the page of the row that was on it.
  const pageWithRows = useRef(useHistory().action === 'REPLACE' ? page : null);
  const askedFor = useRef<number>(undefined);

  useEffect(() => {
    if (request.status === 'pending') askedFor.current = page;
    // Until this page has been asked for, the rows are those of an earlier request.
    if (request.status !== 'done' || askedFor.current !== page) return;

    if (isEmpty && page > 1 && pageWithRows.current === page) stepBack();
    pageWithRows.current = isEmpty ? null : page;
  });
}
