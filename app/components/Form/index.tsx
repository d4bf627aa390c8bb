import { useEffect, useRef, type ReactNode, type RefObject } from 'react';
import type { Failure } from 'api/failure';
import FailureMessage, { type Props as FailureProps } from 'components/FailureMessage';
import LeaveWarning, { type Props as LeaveProps } from './LeaveWarning';
import styles from './styles.module.css';

/** `useForm` gives all but `actions`, the children and the failure's wording. */
interface Props extends Pick<FailureProps, 'summary' | 'explanations'> {
  /** When this changes, the focus goes to the first invalid field. */
  errors?: object;
  /** Shown above the buttons. */
  failure?: Failure | null;
  /** Set while there is input to lose. */
  unsaved?: LeaveProps;
  formRef?: RefObject<HTMLFormElement>;
  actions: ReactNode;
  onSubmit: (data: FormData) => void;
  children: ReactNode;
}

export default function Form(props: Props) {
  const { errors, failure, summary, explanations, unsaved, actions, onSubmit, children } = props;
  const ownRef = useRef<HTMLFormElement>(null);
  const { formRef = ownRef } = props;

  useEffect(() => {
    if (errors) formRef.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [errors, formRef]);

  return (
    <form
      ref={formRef}
      // Submitted before its script has loaded, a GET form would put its fields into the URL.
      method="post"
      noValidate
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(new FormData(event.currentTarget));
      }}
    >
      {children}
      {failure && <FailureMessage {...{ failure, summary, explanations }} />}
      <div className={styles.actions}>{actions}</div>
      {unsaved && <LeaveWarning {...unsaved} />}
    </form>
  );
}
