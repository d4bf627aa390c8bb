import type { List } from 'immutable';
import { useIntl } from 'react-intl';
import Select from 'components/Select';
import TextInput from 'components/TextInput';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { changeFilter, changeView } from '../actions';
import { SORTS } from '../address';
import type { LanguageCount } from '../LanguageChart';
import { selectFilter } from '../selectors';
import messages from './messages';
import { selectLanguage, selectSort } from './selectors';
import styles from './styles.module.css';

export default function Filters({ languages }: { languages: List<LanguageCount> }) {
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const filter = useAppSelector(selectFilter);
  const language = useAppSelector(selectLanguage);
  const sort = useAppSelector(selectSort);

  // A link can name a language that this list lacks. The select must still show it.
  const names = new Set(['', ...languages.map(({ name }) => name), language]);

  return (
    <div className={styles.filters}>
      <TextInput
        label={formatMessage(messages.filter)}
        type="search"
        value={filter}
        onChange={(event) => dispatch(changeFilter(event.target.value))}
      />
      <div className={styles.selects}>
        <Select
          label={formatMessage(messages.language)}
          options={[...names].map((value) => ({
            value,
            label: value || formatMessage(messages.anyLanguage),
          }))}
          value={language}
          onChange={(value) => dispatch(changeView({ language: value }))}
        />
        <Select
          label={formatMessage(messages.sort)}
          options={SORTS.map((value) => ({ value, label: formatMessage(messages[value]) }))}
          value={sort}
          onChange={(value) => dispatch(changeView({ sort: value }))}
        />
      </div>
    </div>
  );
}
