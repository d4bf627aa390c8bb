import { useRef, useState } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import Dialog from 'components/Dialog';
import Form from 'components/Form';

const messages = defineMessages({
  delete: { id: 'app.DeleteButton.delete', defaultMessage: 'Delete' },
  cancel: { id: 'app.DeleteButton.cancel', defaultMessage: 'Cancel' },
  warning: {
    id: 'app.DeleteButton.warning',
    defaultMessage: '“{name}” will be deleted. This cannot be undone.',
  },
});

interface Props {
  question: string;
  /** What the user knows the thing by. */
  name: string;
  isBusy: boolean;
  onConfirm: () => void;
}

/** Asks before it deletes. */
export default function DeleteButton({ question, name, isBusy, onConfirm }: Props) {
  const [isAsking, setIsAsking] = useState(false);
  // The button outlives the dialog, so the focus has no need of another place.
  const noFallback = useRef(null);
  const close = () => setIsAsking(false);

  function confirm() {
    close();
    onConfirm();
  }

  // The harmless button comes first, and so has the focus.
  const actions = (
    <>
      <Button onClick={close}>
        <FormattedMessage {...messages.cancel} />
      </Button>
      {/* A double click on the first button must not confirm as well. */}
      <Button
        type="submit"
        isPrimary
        onClick={(event) => event.detail > 1 && event.preventDefault()}
      >
        <FormattedMessage {...messages.delete} />
      </Button>
    </>
  );

  return (
    <>
      <Button aria-disabled={isBusy} onClick={() => setIsAsking(!isBusy)}>
        <FormattedMessage {...messages.delete} />
      </Button>
      {isAsking && (
        <Dialog title={question} fallbackFocus={noFallback} onClose={close}>
          <Form actions={actions} onSubmit={confirm}>
            <p>
              <FormattedMessage {...messages.warning} values={{ name: <bdi>{name}</bdi> }} />
            </p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
