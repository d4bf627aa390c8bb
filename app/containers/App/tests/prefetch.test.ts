import { fireEvent } from '@testing-library/react';
import { findPage } from 'routes';
import { preload } from 'utils/loadable';
import { prefetchOnIntent } from '../prefetch';

jest.mock('utils/loadable', () => ({
  ...jest.requireActual('utils/loadable'),
  __esModule: true,
  preload: jest.fn(),
}));

beforeAll(prefetchOnIntent);
afterEach(() => preload.mockClear());

function touch(event, html) {
  document.body.innerHTML = html;
  fireEvent[event](document.querySelector('b'));
}

describe('prefetching', () => {
  it.each(['pointerOver', 'focusIn'])('fetches the page behind a link on %s', (event) => {
    touch(event, '<a href="/?from=here"><b>Home</b></a>');
    expect(preload.mock.calls).toEqual([[findPage('/').route.component]]);
  });

  it.each([
    ['a link to another site', '<a href="https://example.com/"><b>Away</b></a>'],
    ['what is no link', '<b>Text</b>'],
  ])('fetches nothing for %s', (_, html) => {
    touch('pointerOver', html);
    expect(preload).not.toHaveBeenCalled();
  });
});
