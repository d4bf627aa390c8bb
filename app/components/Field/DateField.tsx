import type { InputHTMLAttributes } from 'react';
import { useIntl } from 'react-intl';
import Field from './Field';
import messages from './messages';
import textOf from './textOf';
import type { FieldPropsWith } from './types';
import useControl from './useControl';

type Props = FieldPropsWith<InputHTMLAttributes<HTMLInputElement>>;

/** Its value is text, as `2030-01-31`, and never a `Date`. Show it with `CalendarDate`. */
export default function DateField(props: Props) {
  const { name, label, hint, error, required, value, onChange, ...rest } = props;
  const invalid = useIntl().formatMessage(messages.invalidDate);
  const input = useControl(name, textOf(value), onChange);

  return (
    <Field {...{ label, hint, error, required }} wording={{ invalid }}>
      {(control) => (
        <input
          type="date"
          // Without it, Chromium takes six digits for the year.
          max="9999-12-31"
          {...control}
          {...rest}
          {...input}
        />
      )}
    </Field>
  );
}
