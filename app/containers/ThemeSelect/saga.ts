import { call, put, takeEvery } from 'typed-redux-saga';
import { readPreference, savePreference } from 'utils/preferences';
import { changeTheme } from './actions';
import { CHANGE_THEME, THEMES } from './constants';

// beforePaint.ts reads this preference too, before the first paint.
const PREFERENCE = 'theme';

function* saveTheme({ theme }: ReturnType<typeof changeTheme>) {
  yield* call(savePreference, PREFERENCE, theme);
}

export default function* themeSaga() {
  const saved = yield* call(readPreference, PREFERENCE);
  const theme = THEMES.find((name) => name === saved);
  if (theme) yield* put(changeTheme(theme));

  yield* takeEvery(CHANGE_THEME, saveTheme);
}
