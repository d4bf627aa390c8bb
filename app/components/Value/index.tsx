import type { ReactNode } from 'react';
import {
  defineMessages,
  FormattedDate,
  FormattedMessage,
  FormattedNumber,
  type MessageDescriptor,
} from 'react-intl';
import { Link } from 'react-router-dom';
import CalendarDate from 'components/CalendarDate';
import { CURRENCY } from 'shared/money';
import { labelOf, type Related } from 'shared/resource';
import toWebAddress from 'shared/webAddress';
import { idToPath } from 'utils/idInPath';
import urlPart from 'utils/urlPart';
import styles from './styles.module.css';

export const messages = defineMessages({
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

/** Without thousands separators, which a year or a booking number must not have. */
export const IntegerValue = ({ value = null }: Props<number>) =>
  value === null ? NONE : <FormattedNumber value={value} useGrouping={false} />;

/** With all of its decimals, even if the currency usually has fewer. */
export const MoneyValue = ({ value = null }: Props<number>) =>
  value === null ? (
    NONE
  ) : (
    <FormattedNumber
      value={value}
      style="currency"
      currency={CURRENCY}
      maximumFractionDigits={20}
    />
  );

/** A moment without a time zone counts as UTC. */
export function DateTimeValue({ value }: Props<string>) {
  if (!value) return NONE;
  const moment = value.replace(/^([\d-]+)[T ]([\d:.]+)$/, '$1T$2Z');
  return (
    <time dateTime={moment}>
      <FormattedDate value={moment} dateStyle="medium" timeStyle="short" />
    </time>
  );
}

export const EmailValue = ({ value }: Props<string>) =>
  value ? (
    <a href={`mailto:${urlPart(value).replace('%40', '@')}`}>
      <bdi>{value}</bdi>
    </a>
  ) : (
    NONE
  );

/** Another back end may send anything, and only an http(s) address becomes a link. */
export function UrlValue({ value }: Props<string>) {
  const address = toWebAddress(value);
  if (!address) return <TextValue value={value} />;
  return (
    <a href={address} rel="noreferrer">
      <bdi>{address.replace(/^https:\/\/|\/$/g, '')}</bdi>
    </a>
  );
}

interface RelatedProps extends Props<Related['id']> {
  /** The row that `value` is the id of, where the back end sends it along. */
  related?: Related | null;
  /** Of the pages of that row's resource. */
  path: string;
}

export function RelatedValue({ value: id = null, related, path }: RelatedProps) {
  if (id === null) return NONE;
  const label = <bdi>{labelOf({ id, name: related?.name ?? null })}</bdi>;
  return related?.isHidden ? label : <Link to={`${path}/${idToPath(id)}`}>{label}</Link>;
}

export const DateValue = ({ value }: Props<string>) =>
  value ? <CalendarDate value={value} /> : NONE;

export const BooleanValue = ({ value }: Props<boolean>) => (
  <span className={value ? undefined : styles.quiet}>
    <FormattedMessage {...(value ? messages.yes : messages.no)} />
  </span>
);

/** How many looks the stylesheet has, each with a shape and a colour. */
const LOOKS = 6;

/** A value that `options` lacks, as an older row may have, is shown as it is. */
export function OptionValue(props: Props<string> & { options: Record<string, MessageDescriptor> }) {
  const { value, options } = props;
  if (!value) return NONE;
  const label = Object.hasOwn(options, value) && options[value];
  const look = Object.keys(options).indexOf(value) % LOOKS;
  return (
    <span className={styles.option} data-look={look}>
      {label ? <FormattedMessage {...label} /> : value}
    </span>
  );
}
