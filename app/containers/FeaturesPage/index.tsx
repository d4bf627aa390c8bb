import { FormattedMessage, useIntl } from 'react-intl';
import Page from 'components/Page';
import messages from './messages';
import styles from './styles.module.css';

const features = [
  { title: messages.stateTitle, text: messages.stateText, path: 'app/store' },
  { title: messages.sagasTitle, text: messages.sagasText, path: 'app/containers/HomePage' },
  { title: messages.snapshotsTitle, text: messages.snapshotsText, path: 'app/containers/Nav' },
  { title: messages.languagesTitle, text: messages.languagesText, path: 'app/translations' },
  { title: messages.editingTitle, text: messages.editingText, path: 'internals/webpack' },
  { title: messages.testsTitle, text: messages.testsText, path: 'internals/testing' },
];

export default function FeaturesPage() {
  const { formatMessage } = useIntl();

  return (
    <Page title={formatMessage(messages.title)} intro={formatMessage(messages.intro)}>
      <ul className={styles.features}>
        {features.map(({ title, text, path }) => (
          <li key={path} className={styles.feature}>
            <h2>
              <FormattedMessage {...title} />
            </h2>
            <p>
              <FormattedMessage {...text} />
            </p>
            <code dir="ltr">{path}</code>
          </li>
        ))}
      </ul>
    </Page>
  );
}
