import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useRef, useState } from 'react';
import Dialog from '..';
import './polyfill';

function Example({ startsOpen }) {
  const [isOpen, setIsOpen] = useState(startsOpen);
  const fallback = useRef(null);
  return (
    <StrictMode>
      <button onClick={() => setIsOpen(true)}>Open</button>
      <button ref={fallback}>Fallback</button>
      {isOpen && (
        <Dialog title="Rename" fallbackFocus={fallback} onClose={() => setIsOpen(false)}>
          <input />
        </Dialog>
      )}
    </StrictMode>
  );
}

describe('<Dialog />', () => {
  it('is named by its title, and gives the focus back on Escape', async () => {
    render(<Example />);
    await userEvent.click(screen.getByText('Open'));
    expect(screen.getByRole('dialog', { name: 'Rename' })).toBeVisible();

    await userEvent.keyboard('{Escape}');
    expect(screen.queryByText('Rename')).toBeNull();
    expect(screen.getByText('Open')).toHaveFocus();
  });

  it('hands the focus to the fallback when nothing opened it', async () => {
    render(<Example startsOpen />);
    await userEvent.keyboard('{Escape}');
    expect(screen.getByText('Fallback')).toHaveFocus();
  });
});
