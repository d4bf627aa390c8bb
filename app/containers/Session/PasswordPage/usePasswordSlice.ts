import { useLayoutEffect } from 'react';
import { useLocation } from 'react-router-dom';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import useSession from '../useSession';
import { openForm } from './actions';
import { KEY } from './constants';
import reducer from './reducer';
import saga from './saga';
import { selectPasswordChange } from './selectors';

/** How far the form of a page in this folder has got. Each visit starts afresh. */
export default function usePasswordSlice() {
  useSession();
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const { key: visit, hash } = useLocation();

  // Before the paint, or the outcome of the last visit would flash up.
  useLayoutEffect(() => {
    dispatch(openForm());
  }, [dispatch, visit, hash]);

  return useAppSelector(selectPasswordChange);
}
