import { useState, type RefObject } from 'react';
import { FormattedMessage } from 'react-intl';
import Notice from 'components/Notice';
import { selectUser } from 'containers/Session/selectors';
import type { Link } from 'shared/board/types';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { selectDraft } from '../AddLink/selectors';
import BoardFailure from '../BoardFailure';
import LinkList from '../LinkList';
import { deleteLink } from './actions';
import ConfirmDelete from './ConfirmDelete';
import messages from './messages';
import { selectLinks, selectListing } from './selectors';

interface Props {
  slug: string;
  fallbackFocus: RefObject<HTMLElement>;
}

export default function Links({ slug, fallbackFocus }: Props) {
  const dispatch = useAppDispatch();
  const user = useAppSelector(selectUser);
  const links = useAppSelector((state) => selectLinks(state, slug));
  const pending = useAppSelector((state) => selectDraft(state, slug).pending);
  const { next, deleteFailure } = useAppSelector((state) => selectListing(state, slug));
  const [chosen, setChosen] = useState<Link | null>(null);

  return (
    <>
      {deleteFailure && <BoardFailure failure={deleteFailure} summary={messages.notDeleted} />}
      {links.isEmpty() && !pending && next === null ? (
        <Notice>
          <FormattedMessage {...messages.empty} />
        </Notice>
      ) : (
        <LinkList links={links} pending={pending} userId={user?.id} onDelete={setChosen} />
      )}
      {chosen && (
        <ConfirmDelete
          link={chosen}
          fallbackFocus={fallbackFocus}
          onConfirm={() => dispatch(deleteLink(chosen.id))}
          onClose={() => setChosen(null)}
        />
      )}
    </>
  );
}
