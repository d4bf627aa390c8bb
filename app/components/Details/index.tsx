import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import type { Column } from 'components/Value';
import styles from './styles.module.css';

interface Props<Row> {
  row: Row;
  columns: readonly Column<Row>[];
  title?: MessageDescriptor;
}

/** One row, with each value beside its label. */
export default function Details<Row>({ row, columns, title }: Props<Row>) {
  return (
    <>
      {title && (
        <h2>
          <FormattedMessage {...title} />
        </h2>
      )}
      <dl className={styles.details}>
        {columns.map(({ name, label, render }) => (
          <div key={name}>
            <dt>
              <FormattedMessage {...label} />
            </dt>
            <dd>{render(row)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
