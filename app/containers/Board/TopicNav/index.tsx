import { useEffect, useId, type MouseEvent } from 'react';
import { FormattedMessage } from 'react-intl';
import { NavLink } from 'react-router-dom';
import navStyles from 'components/Drawer/links.module.css';
import LoadingIndicator from 'components/LoadingIndicator';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import BoardFailure from '../BoardFailure';
import { topicPath } from '../paths';
import { chooseTopic, loadTopics } from './actions';
import { KEY } from './constants';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectTopicNav } from './selectors';
import styles from './styles.module.css';

export interface Props {
  onChoose: () => void;
}

export default function TopicNav({ onChoose }: Props) {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const { topics, failure } = useAppSelector(selectTopicNav);
  const headingId = useId();

  useEffect(() => {
    dispatch(loadTopics());
  }, [dispatch]);

  function choose(event: MouseEvent, slug: string) {
    // With a modifier key, the browser opens the link in a new tab or window.
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    onChoose();
    dispatch(chooseTopic(slug));
  }

  if (failure?.code === 'no_api') return null;
  if (!topics && !failure) return <LoadingIndicator />;
  return (
    <>
      <h2 id={headingId} className={styles.heading}>
        <FormattedMessage {...messages.topics} />
      </h2>
      {topics && (
        <ul aria-labelledby={headingId}>
          {topics.map(({ slug, name }) => (
            <li key={slug}>
              <NavLink
                to={topicPath(slug)}
                className={navStyles.link}
                onClick={(event) => choose(event, slug)}
              >
                {name}
              </NavLink>
            </li>
          ))}
        </ul>
      )}
      {failure && <BoardFailure failure={failure} onRetry={() => dispatch(loadTopics())} />}
    </>
  );
}
