import { useMemo } from 'react'; // @suit-line
import { createStructuredSelector } from 'reselect'; // @suit-line
import { useAppDispatch, useAppSelector } from 'store/hooks'; // @suit-line
import { useInjectReducer } from 'utils/injectReducer'; // @suit-line
import { useInjectSaga } from 'utils/injectSaga'; // @suit-line
import * as actions from './actions'; // @suit-line
import { KEY } from './constants'; // @suit-line
import suitReducer from './reducer'; // @suit-line
import suitSaga from './saga'; // @suit-line
import { makeSelectServerVersion } from './selectors'; // @suit-line

// @suit-start
const selectValues = createStructuredSelector({
  serverVersion: makeSelectServerVersion(),
});

/** Starts the reducer and the sagas of suit.json, and returns the props that it declares. */
export default function useSuit() {
  useInjectReducer({ key: KEY, reducer: suitReducer });
  useInjectSaga({ key: KEY, saga: suitSaga });
  const values = useAppSelector(selectValues);
  const dispatch = useAppDispatch();
  const submits = useMemo(
    () => ({
      submitLoadVersion: () => dispatch(actions.loadVersion()),
    }),
    [dispatch],
  );
  return { ...values, ...submits };
}

export type SuitProps = ReturnType<typeof useSuit>;
// @suit-end
