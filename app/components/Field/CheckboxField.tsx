import Field from './Field';
import type { FieldProps } from './types';
import useControl from './useControl';

export default function CheckboxField(props: FieldProps) {
  const { name, label, hint, error, required, readOnly, value, onChange } = props;
  // Browsers ignore `readonly` here, and `disabled` would drop the focus.
  const input = useControl(name, value === true, (checked) => !readOnly && onChange(checked));

  return (
    <Field {...{ label, hint, error, required }} isInline>
      {(control) => <input type="checkbox" {...control} {...input} />}
    </Field>
  );
}
