import { useState } from 'react';
import Field from './Field';
import type { FieldProps } from './types';
import useControl from './useControl';

interface Props extends FieldProps {
  /** Tells a password manager whether to fill one in or to offer a new one. */
  autoComplete: 'current-password' | 'new-password';
}

export default function PasswordField(props: Props) {
  const { name, label, hint, error, required, readOnly, autoComplete, onChange } = props;
  // Never `value`: React would copy the password into an attribute, and so into the markup.
  const [typed, setTyped] = useState('');
  const input = useControl(name, typed, (text) => {
    setTyped(text);
    onChange(text);
  });

  return (
    <Field {...{ label, hint, error, required }}>
      {(control) => (
        <input type="password" {...control} {...{ readOnly, autoComplete }} {...input} />
      )}
    </Field>
  );
}
