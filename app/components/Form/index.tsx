import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Failure } from 'api/failure';
import FailureMessage, { type Props as FailureProps } from 'components/FailureMessage';
import { fieldName } from 'components/Field/controlName';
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
  /** Spelled out, because React 18 and 19 mean different things by `RefObject`. */
  formRef?: { readonly current: HTMLFormElement | null };
  /** After each change, and after each key, because half a date makes no change. */
  onEdit?: () => void;
  actions: ReactNode;
  onSubmit: (data: FormData) => void;
  children: ReactNode;
}

function dataOf(form: HTMLFormElement) {
  const data = new FormData();
  for (const [name, value] of new FormData(form)) data.append(fieldName(name), value);
  return data;
}

/** The Enter that picks a word in an input method (IME), as for Japanese, must not submit. */
function ignoreComposingEnter({ nativeEvent: event }: KeyboardEvent) {
  // Safari has ended the composition by now, and tells it only by this code.
  const isComposing = event.isComposing || event.keyCode === 229;
  if (isComposing && event.key === 'Enter' && event.target instanceof HTMLInputElement) {
    event.preventDefault();
  }
}

export default function Form(props: Props) {
  const { errors, failure, summary, explanations, unsaved, actions, onSubmit, children } = props;
  const ownRef = useRef<HTMLFormElement>(null);
  const { formRef = ownRef, onEdit } = props;

  useEffect(() => {
    if (errors) formRef.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [errors, formRef]);

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- The keys are its fields'.
    <form
      ref={formRef}
      // Submitted before its script has loaded, a GET form would put its fields into the URL.
      method="post"
      noValidate
      className={styles.form}
      onKeyDown={ignoreComposingEnter}
      onKeyUp={onEdit}
      onChange={onEdit}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(dataOf(event.currentTarget));
      }}
    >
      {children}
      {failure && <FailureMessage {...{ failure, summary, explanations }} />}
      <div className={styles.actions}>{actions}</div>
      {unsaved && <LeaveWarning {...unsaved} />}
    </form>
  );
}
