import { lines, quote } from '../../generators/format';
import type { Names } from '../../generators/names';
import { loadable } from '../../generators/templates';
import type { Container } from './container';

/** The rest of a container whose folder has no component. Written once, and then the user's. */
export function starterFiles({ suit, slice }: Container, names: Names) {
  const { pascal, title } = names;
  const hasSlice = suit.reducers.length > 0;
  return {
    'index.tsx': `import useSuit from './useSuit';

      export default function ${pascal}() {
        const props = useSuit();

        return (
          <section>
            <h2>${title}</h2>
            <pre dir="ltr">{JSON.stringify(props, null, 2)}</pre>
          </section>
        );
      }`,
    'Loadable.ts': loadable(names),
    'tests/index.test.tsx': lines(
      "import { screen } from '@testing-library/react';",
      "import { renderWithProviders } from 'testing/renderWithProviders';",
      hasSlice && `import { ${slice.key} } from '../constants';`,
      `import ${pascal} from '../Loadable';

      describe('<${pascal} />', () => {
        it('shows its heading${hasSlice ? ', and adds its slice to the store' : ''}', async () => {
          ${hasSlice ? 'const { store } = ' : ''}renderWithProviders(<${pascal} />);
          expect(await screen.findByRole('heading', { name: ${quote(title)} })).toBeInTheDocument();`,
      hasSlice && `expect(store.getState().has(${slice.key})).toBe(true);`,
      '});});',
    ),
  };
}
