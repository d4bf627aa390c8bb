import { useIntl } from 'react-intl';
import Field from './Field';
import messages from './messages';
import textOf from './textOf';
import type { FieldProps } from './types';
import useControl from './useControl';

/** A moment as the user's clock shows it, to the minute: `2030-01-31T13:30`. */
function toLocal(moment: string) {
  const date = new Date(moment);
  if (!/(Z|[+-]\d\d:\d\d)$/.test(moment) || Number.isNaN(date.getTime())) return moment;
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** A time that the clocks skip in spring stays as it was typed, and the rule refuses it. */
function toMoment(local: string) {
  const moment = new Date(local).toJSON() as string | null;
  return moment && toLocal(moment) === local ? moment : local;
}

/** Its value is a moment in UTC, as `2030-01-31T12:30:00.000Z`. The user sees it in their own time zone. */
export default function DateTimeField(props: FieldProps) {
  const { name, label, hint, error, required, readOnly, value, onChange } = props;
  const invalid = useIntl().formatMessage(messages.invalidDateTime);
  const input = useControl(name, toLocal(textOf(value)), (local) => onChange(toMoment(local)));

  return (
    <Field {...{ label, hint, error, required }} wording={{ invalid }}>
      {(control) => (
        <input
          type="datetime-local"
          max="9999-12-31T23:59"
          readOnly={readOnly}
          {...control}
          {...input}
        />
      )}
    </Field>
  );
}
