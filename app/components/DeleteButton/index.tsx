import { useRef, useState } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import ConfirmDialog from 'components/ConfirmDialog';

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

  return (
    <>
      <Button aria-disabled={isBusy} onClick={() => setIsAsking(!isBusy)}>
        <FormattedMessage {...messages.delete} />
      </Button>
      {isAsking && (
        <ConfirmDialog
          question={question}
          labels={{ cancel: messages.cancel, confirm: messages.delete }}
          fallbackFocus={noFallback}
          onConfirm={onConfirm}
          onClose={() => setIsAsking(false)}
        >
          <p>
            <FormattedMessage {...messages.warning} values={{ name: <bdi>{name}</bdi> }} />
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}
