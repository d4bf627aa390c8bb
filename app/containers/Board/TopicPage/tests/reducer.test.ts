import { linkSaved } from '../../AddLink/actions';
import { createLink } from '../../tests/mockBoard';
import { linksLoaded, loadLinks } from '../actions';
import reducer, { initialState } from '../reducer';

const page = (...ids) =>
  linksLoaded({ topic: {}, links: ids.map((id) => createLink(id)), next: 1 });

const idsAfter = (...actions) =>
  [loadLinks('react'), page(4, 3), ...actions]
    .reduce(reducer, initialState)
    .links.toArray()
    .map(({ id }) => id);

describe('the links reducer', () => {
  it('shows a link once when the server had it already', () => {
    expect(idsAfter(linkSaved('react', createLink(3)))).toEqual([3, 4]);
    expect(idsAfter(linkSaved('react', createLink(1)), loadLinks('react', 3), page(2, 1))).toEqual([
      1, 4, 3, 2,
    ]);
  });

  it('ignores a link that was saved to another topic', () => {
    expect(idsAfter(linkSaved('redux', createLink(5)))).toEqual([4, 3]);
  });

  it('keeps the list during a refresh, and then replaces it', () => {
    expect(idsAfter(loadLinks('react'))).toEqual([4, 3]);
    expect(idsAfter(loadLinks('react'), page(5, 4))).toEqual([5, 4]);
  });
});
