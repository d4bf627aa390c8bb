import { useEffect } from 'react';
import { useIntl } from 'react-intl';
import { matchPath, type RouteComponentProps } from 'react-router-dom';
import LoadingIndicator from 'components/LoadingIndicator';
import Page from 'components/Page';
import NotFoundPage from 'containers/NotFoundPage';
import useSession from 'containers/Session/useSession';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import BoardFailure from '../BoardFailure';
import { loadLinks } from './actions';
import Board from './Board';
import { KEY } from './constants';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectListing } from './selectors';

export default function TopicPage({ match, location }: RouteComponentProps<{ topic?: string }>) {
  // Here, so that the session loads beside the links and not after them.
  useSession();
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const slug = match.params.topic ?? '';
  const { topic, request } = useAppSelector((state) => selectListing(state, slug));
  const isOwnPath = matchPath(location.pathname, { path: `${match.path}/(add)?`, exact: true });

  useEffect(() => {
    dispatch(loadLinks(slug));
  }, [dispatch, slug]);

  const failure = request.status === 'failed' ? request.failure : null;
  if (!isOwnPath || failure?.code === 'topic_not_found') return <NotFoundPage />;

  if (topic) {
    return (
      <Page title={topic.name} intro={topic.description}>
        <Board slug={slug} />
      </Page>
    );
  }
  return failure ? (
    <Page title={formatMessage(messages.links)}>
      <BoardFailure failure={failure} onRetry={() => dispatch(loadLinks(slug))} />
    </Page>
  ) : (
    <LoadingIndicator />
  );
}
