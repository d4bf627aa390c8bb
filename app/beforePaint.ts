// A few lines that run inline, ahead of the first paint and long before the app has arrived.
import startFirstRequest from 'api/firstRequest/start';
import { preferredLocale } from 'i18n';
import { readPreference } from 'utils/preferences';

startFirstRequest();

const { dataset, lang } = document.documentElement;

dataset.theme = readPreference('theme') ?? 'system';

// A static host answers with one language, and often with one page for every address. Markup that
// was made for another is hidden, and the app renders anew instead of hydrating it.
const withoutEndSlash = (path = '') => path.replace(/\/$/, '');
if (withoutEndSlash(dataset.path) !== withoutEndSlash(location.pathname)) dataset.stale = '';
dataset.locale = preferredLocale();
if (lang !== dataset.locale) dataset.stale = '';

// A GET form works without the app. Any other waits for it: see `replayEarlyInput`.
addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if ('live' in dataset || form.getAttribute('method')?.toLowerCase() !== 'post') return;
  event.preventDefault();
  Object.assign(form, { wasSubmitted: true });
});
