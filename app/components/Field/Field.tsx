import { useId, type ReactNode } from 'react';
import { FormattedMessage } from 'react-intl';
import shared from 'styles/field.module.css';
import messages from './messages';
import styles from './styles.module.css';
import type { FieldProps } from './types';
import useErrorText, { type Wording } from './useErrorText';

interface Control {
  id: string;
  className: string;
  required?: boolean;
  'aria-invalid'?: true;
  'aria-describedby'?: string;
}

interface Props extends Pick<FieldProps, 'label' | 'hint' | 'error' | 'required'> {
  /** What this kind of field says about a problem, in place of the usual words. */
  wording?: Wording;
  /** What the value is counted in. It stands at the control's end, and is read out with it. */
  unit?: string;
  /** Puts the control in front of its label, as for a checkbox. */
  isInline?: boolean;
  children: (control: Control) => ReactNode;
}

/** Ties a label, a hint and an error to a control. Build a new kind of field on it. */
export default function Field(props: Props) {
  const { label, hint, error, required, wording, unit, isInline, children } = props;
  const id = useId();
  const errorText = useErrorText(error, wording);
  const describedBy = [unit && `${id}unit`, hint && `${id}hint`, errorText && `${id}error`]
    .filter(Boolean)
    .join(' ');

  const control = children({
    id,
    className: (isInline ? styles.checkbox : shared.control) ?? '',
    required,
    'aria-invalid': errorText ? true : undefined,
    'aria-describedby': describedBy || undefined,
  });

  return (
    <div className={shared.field}>
      <div className={isInline ? styles.inline : styles.heading}>
        {isInline && control}
        <label htmlFor={id} className={shared.label}>
          {label}
        </label>
        {required === false && !isInline && (
          <span className={styles.hint}>
            <FormattedMessage {...messages.optional} />
          </span>
        )}
      </div>
      {hint && (
        <p id={`${id}hint`} className={styles.hint}>
          {hint}
        </p>
      )}
      {!isInline && !unit && control}
      {unit && (
        <div className={styles.withUnit}>
          {control}
          <span id={`${id}unit`} className={styles.hint}>
            {unit}
          </span>
        </div>
      )}
      {errorText && (
        <p id={`${id}error`} role="alert" className={shared.error}>
          {errorText}
        </p>
      )}
    </div>
  );
}
