import '@testing-library/jest-dom';
import { configure } from '@testing-library/react';
import { loadPublicEnv } from '../../server/publicEnv';
import * as network from './network';

// A page's first import has to be compiled, which can outlast the default of one second.
configure({ asyncUtilTimeout: 10_000 });

Object.assign(process.env, loadPublicEnv());

// Once, so that MSW can wrap it in `beforeAll`.
globalThis.fetch = network.mockFetch;
let fetchBefore: typeof fetch;

beforeEach(() => {
  fetchBefore = fetch;
  const settings = JSON.stringify({
    basePath: '/',
    githubApiUrl: network.GITHUB, // @example
  });
  document.head.innerHTML = `<script id="settings" type="application/json">${settings}</script>`;
  localStorage.clear();
  window.scrollTo = jest.fn();
  network.mockNetwork();
});

afterEach(() => {
  jest.useRealTimers();
  if (fetch !== fetchBefore) globalThis.fetch = fetchBefore;
});
