import { push } from 'connected-react-router';
import { put, select, takeEvery, takeLeading } from 'typed-redux-saga';
import callApi from 'containers/Session/callApi';
import { selectPathname } from 'store/selectors';
import { getTopics } from '../api';
import { topicPath } from '../paths';
import { topicsFailed, topicsLoaded, type chooseTopic } from './actions';
import { LOAD_TOPICS, SELECT_TOPIC } from './constants';

function* fetchTopics() {
  const result = yield* callApi(getTopics());
  yield* put(result.ok ? topicsLoaded(result.answer) : topicsFailed(result.failure));
}

function* openTopic({ slug }: ReturnType<typeof chooseTopic>) {
  const path = topicPath(slug);
  if ((yield* select(selectPathname)) !== path) yield* put(push(path));
}

export default function* topicsSaga() {
  yield* takeLeading(LOAD_TOPICS, fetchTopics);
  yield* takeEvery(SELECT_TOPIC, openTopic);
}
