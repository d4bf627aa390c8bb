import { useIntl } from 'react-intl';
import Button from 'components/Button';
import Page from 'components/Page';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import { roll } from './actions';
import { KEY } from './constants';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectScore } from './selectors';

export default function Dice() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const score = useAppSelector(selectScore);

  const button = <Button onClick={() => dispatch(roll())}>{formatMessage(messages.roll)}</Button>;

  return (
    <Page
      title={formatMessage(messages.title)}
      intro={formatMessage(messages.intro)}
      controls={button}
    >
      <output>{formatMessage(messages.score, score)}</output>
    </Page>
  );
}
