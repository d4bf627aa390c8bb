import { lines, quote } from '../format';
import { hasActions, type Feature } from './feature';

const subject = ({ pascal, lazy }: Feature) =>
  `import ${pascal} from '${lazy ? '../Loadable' : '..'}';`;

export const component = (feature: Feature) =>
  lines(
    "import { screen } from '@testing-library/react';",
    "import { renderWithProviders } from 'testing/renderWithProviders';",
    subject(feature),
    `
    describe('<${feature.pascal} />', () => {
      it('shows its children', async () => {
        renderWithProviders(<${feature.pascal}>Some content</${feature.pascal}>);
        expect(await screen.findByText('Some content')).toBeInTheDocument();
      });`,
    feature.messages &&
      `
      it('shows its title', async () => {
        renderWithProviders(<${feature.pascal} />);
        expect(await screen.findByText(${quote(feature.title)})).toBeInTheDocument();
      });`,
    '});',
  );

const CLICK = "await user.click(await screen.findByRole('button', { name: 'Add one' }));";

function clickTest({ pascal, reducer, saga }: Feature) {
  if (reducer) {
    return lines(
      `it('counts a click${saga ? ', and starts again after a pause' : ''}', async () => {`,
      saga && 'jest.useFakeTimers();',
      `const { user } = renderWithProviders(<${pascal} />);`,
      CLICK,
      "expect(screen.getByRole('status')).toHaveTextContent('1');",
      saga &&
        `
        await act(() => jest.advanceTimersByTimeAsync(IDLE_MS));
        expect(screen.getByRole('status')).toHaveTextContent('0');`,
      '});',
    );
  }
  return `it('hands a click to its saga', async () => {
    jest.useFakeTimers();
    const { user, store } = renderWithProviders(<${pascal} />);
    getInjector(store).injectReducer({ key: 'lastAction', reducer: (_, action) => action });
    ${CLICK}

    await act(() => jest.advanceTimersByTimeAsync(IDLE_MS));
    expect(store.getState().lastAction).toEqual(reset());
  });`;
}

export function container(feature: Feature) {
  const { pascal, title, path, lazy, reducer, saga } = feature;
  const isSagaOnly = saga && !reducer;

  return lines(
    `import { ${saga ? 'act, ' : ''}screen } from '@testing-library/react';`,
    path !== undefined && "import { routes } from 'routes';",
    isSagaOnly && "import { getInjector } from 'store/injection';",
    "import { renderWithProviders } from 'testing/renderWithProviders';",
    !lazy && subject(feature),
    isSagaOnly && "import { reset } from '../actions';",
    lazy && subject(feature),
    saga && "import { IDLE_MS } from '../saga';",
    `
    describe('<${pascal} />', () => {
      it('has a heading', async () => {
        renderWithProviders(<${pascal} />);
        expect(await screen.findByRole('heading', { name: ${quote(title)} })).toBeInTheDocument();
      });
    `,
    path !== undefined &&
      `it(${quote(`is the page at ${path}`)}, () => {
        expect(routes.find(({ path }) => path === ${quote(path)})?.component).toBe(${pascal});
      });
      `,
    hasActions(feature) && clickTest(feature),
    '});',
  );
}

export const reducer = ({ camel }: Feature) => `
  import { increment, reset } from '../actions';
  import reducer, { initialState } from '../reducer';

  const after = (...actions) => actions.reduce(reducer, initialState);

  describe('${camel}Reducer', () => {
    it('counts', () => {
      expect(after(increment(), increment()).count).toBe(2);
    });

    it('starts again on a reset', () => {
      expect(after(increment(), reset()).count).toBe(0);
    });

    it('ignores other actions', () => {
      expect(after({ type: 'other' })).toBe(initialState);
    });
  });`;

export const saga = ({ camel }: Feature) => `
  import { runSaga, stdChannel } from 'redux-saga';
  import { increment, reset } from '../actions';
  import saga, { IDLE_MS } from '../saga';

  describe('${camel}Saga', () => {
    it('resets once, a pause after the last increment', async () => {
      jest.useFakeTimers();
      const [channel, dispatch] = [stdChannel(), jest.fn()];
      runSaga({ channel, dispatch }, saga);

      channel.put(increment());
      await jest.advanceTimersByTimeAsync(IDLE_MS - 1);
      channel.put(increment());
      await jest.advanceTimersByTimeAsync(IDLE_MS - 1);
      expect(dispatch).not.toHaveBeenCalled();

      await jest.advanceTimersByTimeAsync(1);
      expect(dispatch.mock.calls).toEqual([[reset()]]);
    });
  });`;
