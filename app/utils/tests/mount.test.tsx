import { act, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import mount from '../mount';

function Form({ onSubmit }) {
  const [name, setName] = useState('');
  const [size, setSize] = useState('s');
  function submit(event) {
    event.preventDefault();
    onSubmit(name, size);
  }
  return (
    <form method="post" onSubmit={submit}>
      <input value={name} onChange={(event) => setName(event.target.value)} />
      <select value={size} onChange={(event) => setSize(event.target.value)}>
        <option>s</option>
        <option>l</option>
      </select>
    </form>
  );
}

function prerender() {
  document.documentElement.dataset.path = '/';
  document.body.innerHTML =
    '<div id="app"><form method="post"><input value=""><select><option selected>s</option><option>l</option></select></form></div>';
  return document.querySelector('form');
}

describe('mount', () => {
  it('keeps the prerendered elements, and what was typed and submitted in them', async () => {
    const form = prerender();
    screen.getByRole('textbox').value = 'early';
    screen.getByRole('combobox').value = 'l';
    Object.assign(form, { wasSubmitted: true });
    const onSubmit = jest.fn();

    await act(async () => mount(<Form onSubmit={onSubmit} />));

    await waitFor(() => expect(onSubmit.mock.calls).toEqual([['early', 'l']]));
    expect(form).toBeInTheDocument();
  });

  it('replaces markup that was made for another page', async () => {
    const form = prerender();
    document.documentElement.dataset.stale = '';
    await act(async () => mount(<p>Fresh</p>));

    expect(form).not.toBeInTheDocument();
    expect(screen.getByText('Fresh')).toBeInTheDocument();
    expect(document.documentElement).not.toHaveAttribute('data-stale');
  });
});
