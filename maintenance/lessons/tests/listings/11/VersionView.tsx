import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import messages from './messages';
import styles from './styles.module.css';

interface Props {
  checks: number;
  version: string;
  onCheck: () => void;
}

export default function VersionView({ checks, version, onCheck }: Props) {
  return (
    <div>
      <Button onClick={onCheck}>
        <FormattedMessage {...messages.check} values={{ checks }} />
      </Button>
      <span className={styles.version}>{version}</span>
    </div>
  );
}
