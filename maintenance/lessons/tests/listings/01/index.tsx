import Button from 'components/Button';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import { checkVersion } from './actions';
import { KEY } from './constants';
import reducer from './reducer';
import saga from './saga';
import { selectVersion } from './selectors';

export default function MyVersion() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const version = useAppSelector(selectVersion);

  return (
    <div>
      <Button onClick={() => dispatch(checkVersion())}>Check</Button> <span>{version}</span>
    </div>
  );
}
