import { screen, within } from '@testing-library/react';
import 'components/Dialog/tests/polyfill';
import { renderWithProviders } from 'testing/renderWithProviders';
import DeleteButton from '..';

async function ask(isBusy = false) {
  const onConfirm = jest.fn();
  const { user } = renderWithProviders(
    <DeleteButton question="Sure?" name="Bolt" {...{ isBusy, onConfirm }} />,
  );
  await user.click(screen.getByRole('button'));
  const answer = (name) =>
    user.click(within(screen.getByRole('dialog')).getByRole('button', { name }));
  return { onConfirm, answer };
}

describe('<DeleteButton />', () => {
  it.each([
    ['Delete', 1],
    ['Cancel', 0],
  ])('closes on %s, with %i deletions', async (name, count) => {
    const { onConfirm, answer } = await ask();
    expect(screen.getByRole('dialog', { name: 'Sure?' })).toHaveTextContent(
      '“Bolt” will be deleted',
    );
    await answer(name);
    expect(onConfirm).toHaveBeenCalledTimes(count);
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  it('does not ask again while it is busy', async () => {
    await ask(true);
    expect(screen.queryByRole('dialog')).toBeNull();
  });
});
