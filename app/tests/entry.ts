// What the toolchain's test helpers, such as `testing/renderWithProviders`, use of this project.
export { default as configureStore } from 'configureStore';
export { default as App } from 'containers/App';
export { default as Providers } from 'Providers';

// On demand, since its rules are slow to load and most tests need none.
export const loadMockBackEnd = () => jest.requireActual('../../server/api/mockBackEnd').mockBackEnd;
