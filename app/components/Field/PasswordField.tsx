import Field from './Field';
import type { FieldProps } from './types';

interface Props extends FieldProps {
  /** Tells a password manager whether to fill one in or to offer a new one. */
  autoComplete: 'current-password' | 'new-password';
}

export default function PasswordField(props: Props) {
  const { name, label, hint, error, required, readOnly, autoComplete, onChange } = props;

  return (
    <Field {...{ label, hint, error, required }}>
      {(control) => (
        // No `value`: React would copy the password into an attribute, and so into the markup.
        <input
          type="password"
          {...control}
          {...{ name, readOnly, autoComplete }}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
