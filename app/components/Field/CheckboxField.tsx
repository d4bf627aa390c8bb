import Field from './Field';
import type { FieldProps } from './types';

export default function CheckboxField(props: FieldProps) {
  const { name, label, hint, error, required, readOnly, value, onChange } = props;

  return (
    <Field {...{ label, hint, error, required }} isInline>
      {(control) => (
        <input
          type="checkbox"
          {...control}
          name={name}
          checked={value === true}
          // Browsers ignore `readonly` here, and `disabled` would drop the focus.
          onChange={(event) => !readOnly && onChange(event.target.checked)}
        />
      )}
    </Field>
  );
}
