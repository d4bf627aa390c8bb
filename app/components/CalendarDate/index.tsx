import { useIntl } from 'react-intl';

/** A day such as `2030-01-31`, in the reader's language, and the same day in every time zone. */
export default function CalendarDate({ value }: { value: string }) {
  const intl = useIntl();
  // JavaScript reads such a text as midnight in UTC, which further west is the day before.
  const date = new Date(value);
  if (Number.isNaN(date.getTime())) return value;

  return (
    <time dateTime={value}>{intl.formatDate(date, { dateStyle: 'medium', timeZone: 'UTC' })}</time>
  );
}
