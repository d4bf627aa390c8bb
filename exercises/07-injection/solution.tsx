import { useAppSelector } from 'store/hooks';
import { RESTART_ON_REMOUNT } from 'utils/constants';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import loadable from 'utils/loadable';
import { KEY, reducer, saga, selectSeconds } from './given';

export function Stopwatch() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga, mode: RESTART_ON_REMOUNT });

  return <output>{useAppSelector(selectSeconds)}</output>;
}

export const Help = loadable(() => import('./Manual'));
