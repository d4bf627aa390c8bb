// Runs ahead of each Jest test file in app/.
import 'components/Dialog/tests/polyfill';
import { GITHUB } from 'testing/network'; // @example
import { loadPublicEnv } from '../../server/publicEnv';

Object.assign(process.env, loadPublicEnv());

beforeEach(() => {
  // What the server would put into the page.
  const settings = JSON.stringify({
    basePath: '/',
    githubApiUrl: GITHUB, // @example
  });
  document.head.innerHTML = `<script id="settings" type="application/json">${settings}</script>`;
});
