import { useId, type InputHTMLAttributes } from 'react';
import { controlName } from 'components/Field/controlName';
import styles from 'styles/field.module.css';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'id'> {
  label: string;
  /** A validation message. It marks the input as invalid. */
  error?: string;
  /** Goes on the element around the label and the input. */
  className?: string;
}

export default function TextInput({ name, label, error, className = '', ...rest }: Props) {
  const id = useId();
  const errorId = `${id}error`;

  return (
    <div className={`${styles.field} ${className}`}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      <input
        id={id}
        type="text"
        name={name && controlName(name)}
        className={styles.control}
        {...(error && { 'aria-invalid': true, 'aria-describedby': errorId })}
        {...rest}
      />
      {error && (
        <p id={errorId} role="alert" className={styles.error}>
          {error}
        </p>
      )}
    </div>
  );
}
