import { useRef } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import IconButton from 'components/IconButton';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import AddLink from '../AddLink';
import { openForm } from '../AddLink/actions';
import Links from './Links';
import messages from './messages';
import Paging from './Paging';
import { selectLinks } from './selectors';
import styles from './styles.module.css';

export default function Board({ slug }: { slug: string }) {
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const count = useAppSelector((state) => selectLinks(state, slug).size);
  const addButton = useRef<HTMLButtonElement>(null);
  const section = useRef<HTMLDivElement>(null);

  return (
    <div ref={section} tabIndex={-1} className={styles.board}>
      <div className={styles.toolbar}>
        <h2>
          <FormattedMessage {...messages.links} />
        </h2>
        <p role="status" className={styles.count}>
          <FormattedMessage {...messages.count} values={{ count }} />
        </p>
        <span className={styles.add}>
          <IconButton
            ref={addButton}
            icon="add"
            label={formatMessage(messages.add)}
            title={formatMessage(messages.add)}
            aria-haspopup="dialog"
            onClick={() => dispatch(openForm(slug))}
          />
        </span>
      </div>
      <AddLink slug={slug} opener={addButton} />
      <Links slug={slug} fallbackFocus={section} />
      <Paging slug={slug} />
    </div>
  );
}
