import { schemes } from 'components/Layout/schemes';
import { applyUISnapshot, closeNav, openNav, setPageColours, takeUISnapshot } from '../actions';
import reducer from '../reducer';

const after = (...actions) => actions.reduce(reducer, undefined).toJS();
const opened = [setPageColours(schemes.grounded), takeUISnapshot(), openNav()];

describe('uiReducer', () => {
  it('wears the nav’s colours while it is open, with the page’s put aside', () => {
    expect(after(...opened)).toMatchInlineSnapshot(`
      {
        "footerIsLight": false,
        "headingIsLight": true,
        "logoIsLight": true,
        "navIsOpen": true,
        "uiSnapshot": {
          "footerIsLight": false,
          "headingIsLight": false,
          "logoIsLight": true,
        },
      }
    `);
  });

  it('is back where it was after closing and applying', () => {
    expect(after(...opened, closeNav(), applyUISnapshot())).toEqual(after(opened[0]));
  });
});
