import { onLocationChanged } from 'connected-react-router';
import { schemes } from 'components/Layout/schemes';
import { getInjector } from 'store/injection';
import fc from 'testing/properties';
import { createTestStore } from 'testing/renderWithProviders';
import { applyUISnapshot, setPageColours, takeUISnapshot, toggleNav } from '../actions';
import reducer from '../reducer';
import saga from '../saga';

const anyColours = fc.record(
  { headingIsLight: fc.boolean(), logoIsLight: fc.boolean(), footerIsLight: fc.boolean() },
  { noNullPrototype: true },
);
const arrive = (how) => onLocationChanged({ pathname: '/', search: '', hash: '' }, how);

// Each step is some actions, and what they should do to a model that has no snapshots at all.
const anyStep = fc.oneof(
  fc.constant({ actions: () => [toggleNav()], expected: ({ isOpen }) => ({ isOpen: !isOpen }) }),
  fc.constant({ actions: () => [arrive('REPLACE')], expected: () => ({}) }),
  // A stray second snapshot, or a stray apply with none taken.
  fc.constant({
    actions: ({ isOpen }) => [isOpen ? takeUISnapshot() : applyUISnapshot()],
    expected: () => ({}),
  }),
  anyColours.map((page) => ({ actions: () => [setPageColours(page)], expected: () => ({ page }) })),
  // The page's colours may arrive before or after the nav hears of the navigation.
  fc.tuple(anyColours, fc.constantFrom('PUSH', 'POP'), fc.boolean()).map(([page, how, early]) => ({
    actions: () =>
      early ? [setPageColours(page), arrive(how)] : [arrive(how), setPageColours(page)],
    expected: () => ({ page, isOpen: false }),
  })),
);

describe('the nav and its snapshot', () => {
  it('show the nav’s colours when open and the page’s when closed, after any steps', () => {
    fc.assert(
      fc.property(fc.array(anyStep, { maxLength: 40, size: 'max' }), (steps) => {
        const { store } = createTestStore();
        getInjector(store).injectReducer({ key: 'ui', reducer });
        getInjector(store).injectSaga({ key: 'ui', saga });
        let model = { isOpen: false, page: schemes.paper };

        for (const { actions, expected } of steps) {
          actions(model).forEach(store.dispatch);
          model = { ...model, ...expected(model) };

          expect(store.getState().ui.toJS()).toEqual({
            ...(model.isOpen ? schemes.nav : model.page),
            navIsOpen: model.isOpen,
            uiSnapshot: model.isOpen ? model.page : null,
          });
        }
      }),
    );
  });
});
