import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import { checkVersion } from './actions';
import { KEY } from './constants';
import reducer from './reducer';
import saga from './saga';
import { selectMyVersion } from './selectors';
import VersionView from './VersionView';

export default function MyVersion() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const { checks, version } = useAppSelector(selectMyVersion);

  return <VersionView checks={checks} version={version} onCheck={() => dispatch(checkVersion())} />;
}
