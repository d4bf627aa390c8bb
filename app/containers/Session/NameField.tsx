import { TextField, type FieldProps } from 'components/Field';

interface Props extends FieldProps {
  isEmail?: boolean;
  autoComplete?: 'username' | 'off';
}

/** For the email or the username of an account. */
export default function NameField({ isEmail = true, autoComplete = 'username', ...field }: Props) {
  return (
    <TextField
      {...field}
      // Not type="email": browsers differ in how they rewrite an international domain.
      inputMode={isEmail ? 'email' : 'text'}
      autoComplete={autoComplete}
      autoCapitalize="none"
      spellCheck={false}
    />
  );
}
