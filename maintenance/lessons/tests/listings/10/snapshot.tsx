import { renderWithProviders } from 'testing/renderWithProviders';
import VersionView from '../VersionView';

it('has the same markup as before', () => {
  const { container } = renderWithProviders(
    <VersionView checks={0} version="1.2.3" onCheck={() => {}} />,
  );
  expect(container).toMatchSnapshot();
});
