import type { RefObject } from 'react';
import { useIntl } from 'react-intl';
import ConfirmDialog from 'components/ConfirmDialog';
import type { Link } from 'shared/board/types';
import messages from './messages';

interface Props {
  link: Link;
  fallbackFocus: RefObject<HTMLElement>;
  onConfirm: () => void;
  onClose: () => void;
}

export default function ConfirmDelete({ link, ...rest }: Props) {
  const question = useIntl().formatMessage(messages.confirm);
  const labels = { cancel: messages.keep, confirm: messages.delete };

  return (
    <ConfirmDialog question={question} labels={labels} {...rest}>
      <p dir="auto">{link.description}</p>
    </ConfirmDialog>
  );
}
