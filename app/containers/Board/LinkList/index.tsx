import type { List } from 'immutable';
import { memo } from 'react';
import { useIntl } from 'react-intl';
import IconButton from 'components/IconButton';
import type { Link, NewLink } from 'shared/board/types';
import messages from './messages';
import Row from './Row';
import styles from './styles.module.css';

interface Props {
  links: List<Link>;
  /** A link that the server has not acknowledged yet. */
  pending: NewLink | null;
  /** This user's links can be deleted. */
  userId?: number;
  onDelete: (link: Link) => void;
}

export default memo(function LinkList({ links, pending, userId, onDelete }: Props) {
  const { formatDate, formatMessage } = useIntl();

  return (
    <ul className={styles.list} aria-label={formatMessage(messages.links)}>
      {pending && <Row link={pending} note={formatMessage(messages.saving)} />}
      {links.map((link) => (
        <Row
          key={link.id}
          link={link}
          note={
            <time dateTime={link.createdAt}>
              {formatDate(link.createdAt, { dateStyle: 'medium' })}
            </time>
          }
          action={
            link.authorId === userId && (
              <IconButton
                icon="bin"
                label={formatMessage(messages.delete, { description: link.description })}
                onClick={() => onDelete(link)}
              />
            )
          }
        />
      ))}
    </ul>
  );
});
