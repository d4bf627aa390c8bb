import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import Dropdown from '..';

const toggle = () => screen.getByRole('button', { name: 'More' });

async function open() {
  render(
    <>
      <Dropdown icon="person" label="More">
        <button>Inside</button>
      </Dropdown>
      <button>Outside</button>
    </>,
  );
  await userEvent.click(toggle());
  await userEvent.click(screen.getByRole('button', { name: 'Inside' }));
}

describe('<Dropdown />', () => {
  it('stays open while it is used, and gives the focus back on Escape', async () => {
    await open();
    expect(toggle()).toHaveAttribute('aria-expanded', 'true');

    await userEvent.keyboard('{Escape}');
    expect(toggle()).toHaveAttribute('aria-expanded', 'false');
    expect(toggle()).toHaveFocus();
  });

  it.each([
    ['its button', () => userEvent.click(toggle())],
    ['a click elsewhere', () => userEvent.click(document.body)],
    ['tabbing on', () => userEvent.tab()],
  ])('is closed by %s', async (_, close) => {
    await open();
    await close();
    expect(screen.getByText('Inside')).not.toBeVisible();
  });
});
