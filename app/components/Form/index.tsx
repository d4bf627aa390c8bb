import { useEffect, useRef, type ReactNode } from 'react';
import styles from './styles.module.css';

interface Props {
  /** When this changes, the focus goes to the first invalid field. */
  errors?: object;
  actions: ReactNode;
  onSubmit: (data: FormData) => void;
  children: ReactNode;
}

export default function Form({ errors, actions, onSubmit, children }: Props) {
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (errors) form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [errors]);

  return (
    <form
      ref={form}
      // Submitted before its script has loaded, a GET form would put its fields into the address.
      method="post"
      noValidate
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(new FormData(event.currentTarget));
      }}
    >
      {children}
      <div className={styles.actions}>{actions}</div>
    </form>
  );
}
