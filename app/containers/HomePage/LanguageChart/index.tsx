import type { List } from 'immutable';
import { useIntl } from 'react-intl';
import languageColour from '../languageColour';
import messages from './messages';
import styles from './styles.module.css';

export interface LanguageCount {
  name: string;
  count: number;
}

const NAMED = 4;

const sum = (languages: List<LanguageCount>) =>
  languages.reduce((total, { count }) => total + count, 0);

/** `languages` comes with the most used first. */
export default function LanguageChart({ languages }: { languages: List<LanguageCount> }) {
  const { formatMessage, formatNumber } = useIntl();
  if (languages.isEmpty()) return null;

  const total = sum(languages);
  const others = { name: formatMessage(messages.others), count: sum(languages.skip(NAMED)) };
  // "Others" for a single language would only hide its name.
  const parts = languages.size > NAMED + 1 ? languages.take(NAMED).push(others) : languages;
  const colourOf = (name: string) => (name === others.name ? undefined : languageColour(name));

  return (
    <figure className={styles.chart} aria-label={formatMessage(messages.label)}>
      <div className={styles.bar}>
        {parts.toArray().map(({ name, count }) => (
          <span key={name} style={{ ...colourOf(name), flexGrow: count }} />
        ))}
      </div>
      <figcaption className={styles.legend}>
        {parts.toArray().map(({ name, count }) => (
          <span key={name} style={colourOf(name)}>
            <b>{name}</b>{' '}
            {formatNumber(count / total, { style: 'percent', maximumFractionDigits: 1 })}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
