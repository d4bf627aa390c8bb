import '@testing-library/jest-dom';
import { configure } from '@testing-library/react';
import * as network from './network';

// A page's first import has to be compiled, which can outlast the default of one second.
configure({ asyncUtilTimeout: 10_000 });

beforeEach(() => {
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
});
