import type { ReactNode } from 'react';
import type { NewLink } from 'shared/board/types';
import toWebAddress from 'shared/webAddress';
import styles from './styles.module.css';

interface Props {
  link: NewLink;
  note: ReactNode;
  action?: ReactNode;
}

export default function Row({ link, note, action }: Props) {
  const address = toWebAddress(link.url);

  return (
    <li className={styles.row}>
      <div>
        <a
          href={address ?? undefined}
          rel="nofollow noreferrer ugc"
          dir="auto"
          className={styles.title}
          // A double click on a dialog's button ends on the row that was beneath it.
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        >
          {link.description}
        </a>
        <p className={styles.facts}>
          {address && <b>{new URL(address).host}</b>}
          {note}
        </p>
      </div>
      {action}
    </li>
  );
}
