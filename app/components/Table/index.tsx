import { useIntl } from 'react-intl';
import { Link } from 'react-router-dom';
import type { Column } from 'components/Value';
import styles from './styles.module.css';

export interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** The first one names the row, and links to `pathOf(row.id)`. */
  columns: readonly Column<Row>[];
  pathOf?: (id: number | string) => string;
  sortable?: readonly string[];
  /** A column's name, after a minus for descending. */
  sort?: string;
  onSort?: (sort: string) => void;
  /** Other rows are on their way. */
  isBusy?: boolean;
}

/** On a narrow screen, each row becomes a card. */
export default function Table<Row extends { id: number | string }>(props: Props<Row>) {
  const { label, rows, columns, pathOf, sortable = [], sort, onSort, isBusy } = props;
  const { formatMessage } = useIntl();
  const alignment = ({ isNumeric }: Column<Row>) => (isNumeric ? styles.numeric : undefined);

  function heading(column: Column<Row>) {
    const { name } = column;
    const order = sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined;
    const text = formatMessage(column.label);
    return (
      <th key={name} scope="col" aria-sort={order} className={alignment(column)}>
        {sortable.includes(name) ? (
          <button type="button" onClick={() => onSort?.(sort === name ? `-${name}` : name)}>
            {text}
          </button>
        ) : (
          text
        )}
      </th>
    );
  }

  const cell = (row: Row, column: Column<Row>, index: number) => (
    <td key={column.name} data-label={formatMessage(column.label)} className={alignment(column)}>
      {index === 0 && pathOf ? (
        <Link to={pathOf(row.id)}>{column.render(row)}</Link>
      ) : (
        column.render(row)
      )}
    </td>
  );

  return (
    <div className={styles.frame}>
      <table aria-label={label} aria-busy={isBusy} className={styles.table}>
        <thead>
          <tr>{columns.map(heading)}</tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>{columns.map((column, index) => cell(row, column, index))}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
