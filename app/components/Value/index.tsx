import type { ReactNode } from 'react';
import {
  defineMessages,
  FormattedMessage,
  FormattedNumber,
  type MessageDescriptor,
} from 'react-intl';
import CalendarDate from 'components/CalendarDate';
import styles from './styles.module.css';

const messages = defineMessages({
  yes: { id: 'app.Value.yes', defaultMessage: 'Yes' },
  no: { id: 'app.Value.no', defaultMessage: 'No' },
});

/** How one field of a row is shown, in a table or on the row's own page. */
export interface Column<Row> {
  name: string;
  label: MessageDescriptor;
  render: (row: Row) => ReactNode;
  /** Lines a table's column up at its end. */
  isNumeric?: boolean;
}

interface Props<Value> {
  value?: Value | null;
}

const NONE = <span className={styles.quiet}>–</span>;

export const TextValue = ({ value }: Props<string>) =>
  value ? <bdi className={styles.text}>{value}</bdi> : NONE;

export const NumberValue = ({ value = null }: Props<number>) =>
  value === null ? NONE : <FormattedNumber value={value} maximumFractionDigits={20} />;

export const DateValue = ({ value }: Props<string>) =>
  value ? <CalendarDate value={value} /> : NONE;

export const BooleanValue = ({ value }: Props<boolean>) => (
  <span className={value ? undefined : styles.quiet}>
    <FormattedMessage {...(value ? messages.yes : messages.no)} />
  </span>
);

/** A value that `options` lacks, as an older row may have, is shown as it is. */
export function OptionValue(props: Props<string> & { options: Record<string, MessageDescriptor> }) {
  const { value, options } = props;
  if (!value) return NONE;
  const label = Object.hasOwn(options, value) && options[value];
  return <span className={styles.option}>{label ? <FormattedMessage {...label} /> : value}</span>;
}
