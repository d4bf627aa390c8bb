import type { RefObject } from 'react';
import { Route } from 'react-router-dom';
import RequireSignIn from 'containers/Session/RequireSignIn';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import BoardFailure from '../BoardFailure';
import { addLinkPath } from '../paths';
import { openForm } from './actions';
import { KEY } from './constants';
import LinkForm from './LinkForm';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectDraft } from './selectors';

interface Props {
  slug: string;
  opener: RefObject<HTMLElement>;
}

/** The nested route `…/add`. Its saga outlives it, so that leaving the page cancels no save. */
export default function AddLink({ slug, opener }: Props) {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const failure = useAppSelector((state) => selectDraft(state, slug).failure);

  const form = (
    <RequireSignIn>
      <LinkForm slug={slug} opener={opener} />
    </RequireSignIn>
  );
  // For a save that failed while the user was on another page.
  const reminder = failure && !failure.fields && (
    <BoardFailure
      failure={failure}
      summary={messages.notSaved}
      onRetry={() => dispatch(openForm(slug))}
    />
  );

  return <Route path={addLinkPath(slug)}>{({ match }) => (match ? form : reminder)}</Route>;
}
