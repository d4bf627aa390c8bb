import { useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import { KEY } from './constants';
import reducer from './reducer';
import saga from './saga';
import { selectSession } from './selectors';

/** The first component to use this loads the session. */
export default function useSession() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  return useAppSelector(selectSession);
}
