import { useIntl, type MessageDescriptor } from 'react-intl';
import Field from './Field';
import messages from './messages';
import textOf from './textOf';
import type { FieldProps } from './types';
import useControl from './useControl';

interface Props extends FieldProps {
  /** Each value's label, in the order to show them in. */
  options: Record<string, MessageDescriptor | string>;
}

/** An object lists keys such as '5' first and rising, however it was written. The rule knows better. */
function inOrder(options: Props['options'], declared: readonly string[] = []) {
  const entries = Object.entries(options);
  if (!entries.some(([option]) => /^\d+$/.test(option))) return entries;
  const order = [...declared, ...Object.keys(options)];
  return entries.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}

export default function SelectField(props: Props) {
  const { name, label, hint, error, required, readOnly, value, onChange, options } = props;
  const { formatMessage } = useIntl();
  const choose = formatMessage(messages.choose);
  const chosen = Object.hasOwn(options, textOf(value)) ? textOf(value) : '';
  const input = useControl(name, chosen, (option) => !readOnly && onChange(option));

  return (
    <Field {...{ label, hint, error, required }} wording={{ required: choose, invalid: choose }}>
      {(control) => (
        <select {...control} {...input}>
          {/* Without it, the first option would look chosen. */}
          {(!required || !chosen) && <option value="">–</option>}
          {inOrder(options, props.choices).map(([option, text]) => (
            <option key={option} value={option}>
              {typeof text === 'string' ? text : formatMessage(text)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
