import type { ReactNode, RefObject } from 'react';
import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import Button from 'components/Button';
import Dialog from 'components/Dialog';
import Form from 'components/Form';

interface Props {
  question: string;
  labels: Record<'cancel' | 'confirm', MessageDescriptor>;
  fallbackFocus: RefObject<HTMLElement | null>;
  onConfirm: () => void;
  /** Called after either answer. */
  onClose: () => void;
  children: ReactNode;
}

/** Asks before something that cannot be undone. */
export default function ConfirmDialog(props: Props) {
  const { question, labels, fallbackFocus, onConfirm, onClose, children } = props;

  function confirm() {
    onConfirm();
    onClose();
  }

  // The harmless button comes first, and so has the focus.
  const actions = (
    <>
      <Button onClick={onClose}>
        <FormattedMessage {...labels.cancel} />
      </Button>
      {/* A double click on the button that opens the dialog must not confirm as well. */}
      <Button
        type="submit"
        isPrimary
        onClick={(event) => event.detail > 1 && event.preventDefault()}
      >
        <FormattedMessage {...labels.confirm} />
      </Button>
    </>
  );

  return (
    <Dialog title={question} fallbackFocus={fallbackFocus} onClose={onClose}>
      <Form actions={actions} onSubmit={confirm}>
        {children}
      </Form>
    </Dialog>
  );
}
