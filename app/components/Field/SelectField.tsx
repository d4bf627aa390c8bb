import { useIntl, type MessageDescriptor } from 'react-intl';
import Field from './Field';
import messages from './messages';
import textOf from './textOf';
import type { FieldProps } from './types';

interface Props extends FieldProps {
  /** Each value's label, in the order to show them in. */
  options: Record<string, MessageDescriptor | string>;
}

export default function SelectField(props: Props) {
  const { name, label, hint, error, required, readOnly, value, onChange, options } = props;
  const { formatMessage } = useIntl();
  const choose = formatMessage(messages.choose);
  const chosen = Object.hasOwn(options, textOf(value)) ? textOf(value) : '';

  return (
    <Field {...{ label, hint, error, required }} wording={{ required: choose, invalid: choose }}>
      {(control) => (
        <select
          {...control}
          name={name}
          value={chosen}
          onChange={(event) => !readOnly && onChange(event.target.value)}
        >
          {/* Without it, the first option would look chosen. */}
          {(!required || !chosen) && <option value="">–</option>}
          {Object.entries(options).map(([option, text]) => (
            <option key={option} value={option}>
              {typeof text === 'string' ? text : formatMessage(text)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
