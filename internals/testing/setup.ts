import '@testing-library/jest-dom';
import { configure } from '@testing-library/react';
import * as network from './network';

// A page's first import has to be compiled, which can outlast the default of one second.
configure({ asyncUtilTimeout: 10_000 });

// The mocks answer at /api, wherever the shell says that the real API is.
delete process.env.API_BASE_URL;
delete process.env.API_COOKIES;

// Once, so that MSW can wrap it in `beforeAll`.
globalThis.fetch = network.mockFetch;
let fetchBefore: typeof fetch;

beforeEach(() => {
  fetchBefore = fetch;
  localStorage.clear();
  window.scrollTo = jest.fn();
  network.mockNetwork();
});

afterEach(() => {
  jest.useRealTimers();
  if (fetch !== fetchBefore) globalThis.fetch = fetchBefore;
});
