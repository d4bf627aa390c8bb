import type { RefObject } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import Dialog from 'components/Dialog';
import Form from 'components/Form';
import type { Link } from 'shared/board/types';
import messages from './messages';

interface Props {
  link: Link;
  fallbackFocus: RefObject<HTMLElement>;
  onConfirm: () => void;
  onClose: () => void;
}

export default function ConfirmDelete({ link, fallbackFocus, onConfirm, onClose }: Props) {
  const title = useIntl().formatMessage(messages.confirm);

  function confirm() {
    onConfirm();
    onClose();
  }

  // The harmless button comes first, and so has the focus.
  const actions = (
    <>
      <Button onClick={onClose}>
        <FormattedMessage {...messages.keep} />
      </Button>
      {/* A double click on the row's button must not confirm as well. */}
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
    <Dialog title={title} fallbackFocus={fallbackFocus} onClose={onClose}>
      <Form actions={actions} onSubmit={confirm}>
        <p dir="auto">{link.description}</p>
      </Form>
    </Dialog>
  );
}
