import { goBack, LOCATION_CHANGE, push, replace } from 'connected-react-router';
import { matchPath } from 'react-router-dom';
import { all, call, put, race, select, take, takeEvery, takeLeading } from 'typed-redux-saga';
import { invalidFields } from 'api/failure';
import callApi from 'containers/Session/callApi';
import { SIGNED_OUT } from 'containers/Session/constants';
import { checkLink } from 'shared/board/rules';
import type { NewLink } from 'shared/board/types';
import { selectLocation, selectPathname } from 'store/selectors';
import { postLink } from '../api';
import { addLinkPath, topicPath } from '../paths';
import { linkSaved, saveFailed, saveStarted } from './actions';
import { CLOSE_FORM, OPEN_FORM, SUBMIT_DRAFT } from './constants';
import { selectDraft } from './selectors';

interface TopicAction {
  type: string;
  slug: string;
}

/** Marks a history entry that has the list right behind it. */
const OVER_LIST = 'overList';

function* showForm(slug: string) {
  const pathname = yield* select(selectPathname);
  const isOnList = matchPath(pathname, { path: topicPath(slug), exact: true });
  if (isOnList) yield* put(push(addLinkPath(slug), OVER_LIST));
}

/** Leaves no entry for Back to reopen. After a deep link, going back would leave the site. */
function* hideForm(slug: string) {
  const { state } = yield* select(selectLocation);
  // Going back takes a moment. The `take` comes first, because a replace takes none.
  yield* all([
    take(LOCATION_CHANGE),
    put(state === OVER_LIST ? goBack() : replace(topicPath(slug))),
  ]);
}

function* save(slug: string, link: NewLink) {
  yield* put(saveStarted(slug, link));
  const { result } = yield* all({
    result: callApi(postLink(slug, link)),
    hidden: call(hideForm, slug),
  });
  if (result.ok) {
    yield* put(linkSaved(slug, result.answer));
  } else {
    yield* put(saveFailed(slug, result.failure));
    // If the session has expired, the form's guard goes on to the sign-in page.
    yield* call(showForm, slug);
  }
}

function* submit({ slug }: TopicAction) {
  const draft = yield* select(selectDraft, slug);
  if (draft.pending) return;
  const checked = checkLink(draft);
  if (checked.ok) yield* race([call(save, slug, checked.values), take(SIGNED_OUT)]);
  else yield* put(saveFailed(slug, invalidFields(checked.problems)));
}

export default function* draftsSaga() {
  yield* takeEvery(OPEN_FORM, ({ slug }: TopicAction) => showForm(slug));
  yield* takeLeading(CLOSE_FORM, ({ slug }: TopicAction) => hideForm(slug));
  yield* takeEvery(SUBMIT_DRAFT, submit);
}
