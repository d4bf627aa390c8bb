import type { Middleware } from 'redux';
import { DEFAULT_LOCALE, locales, PREFERENCE, preferredTags } from 'i18n';
import { negotiate } from 'shared/locales';
import type { ActionOf } from 'store/types';
import { savePreference } from 'utils/preferences';
import reportError from 'utils/reportError';
import { BASE_PATH } from 'utils/settings';
import type * as actions from './actions';
import { localeFailed, localeLoaded } from './actions';
import { loadMessages } from './catalogues';
import { CHANGE_LOCALE, RESTORE_LOCALE } from './constants';

function saveChoice(code: string) {
  delete document.documentElement.dataset.locale;
  // The cookie only tells the server which prerendered page to send.
  if (savePreference(PREFERENCE, code)) {
    document.cookie = `${PREFERENCE}=${code};path=${BASE_PATH};max-age=31536000;samesite=lax`;
  }
}

/** Carries out `changeLocale` and `restoreLocale`. Dispatching either returns a promise of the end. */
const i18nMiddleware: Middleware = ({ dispatch }) => {
  let wanted = [DEFAULT_LOCALE];

  async function switchTo(tags: string[], { remember = false } = {}) {
    wanted = tags;
    let [tag = ''] = tags;
    try {
      const locale = negotiate(tags, locales);
      if (!locale) throw new Error(`"${tag}" is not among the locales in app/i18n.ts.`);
      tag = locale.code;
      const messages = await loadMessages(locale.code);
      // A later choice has overtaken this one.
      if (wanted !== tags) return;

      document.documentElement.lang = locale.code;
      document.documentElement.dir = locale.dir;
      if (remember) saveChoice(locale.code);
      dispatch(localeLoaded(locale.code, messages));
    } catch (error) {
      reportError(error);
      if (wanted === tags) dispatch(localeFailed(tag));
    }
  }

  if (module.hot) module.hot.accept('./catalogues', () => void switchTo(wanted));

  return (next) => (anyAction) => {
    const result = next(anyAction);
    const action = anyAction as ActionOf<typeof actions>;
    if (action.type === RESTORE_LOCALE) {
      const { locale = '' } = document.documentElement.dataset;
      return switchTo([locale, ...preferredTags(), DEFAULT_LOCALE]);
    }
    if (action.type === CHANGE_LOCALE) return switchTo([action.locale], { remember: true });
    return result;
  };
};

export default i18nMiddleware;
