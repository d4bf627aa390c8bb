import { screen } from '@testing-library/react';
import { List } from 'immutable';
import { Profiler } from 'react';
import { createRepo } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import RepoList from '..';
import { parseRepo } from '../../github/repo';

function renderRow(json) {
  renderWithProviders(<RepoList repos={List([parseRepo(json)])} />);
  return screen.getByRole('listitem');
}

describe('<RepoList />', () => {
  it('shows every fact about a repository', () => {
    const row = renderRow({ ...createRepo(0), fork: true, archived: true });

    for (const fact of ['Fork', 'Archived', 'TypeScript', '1,234 stars', '56 forks']) {
      expect(screen.getByText(fact)).toBeInTheDocument();
    }
    expect(row).toHaveTextContent(/Updated Jun 1[56], 2025/);
    expect(screen.getByRole('link', { name: '7 open issues and pull requests' })).toHaveAttribute(
      'href',
      'https://github.com/example/anvil/issues',
    );
  });

  it('draws the first screenful before the rest', () => {
    const repos = List(Array.from({ length: 60 }, (_, index) => parseRepo(createRepo(index))));
    const drawn = [];
    renderWithProviders(
      <Profiler id="list" onRender={() => drawn.push(screen.getAllByRole('listitem').length)}>
        <RepoList repos={repos} />
      </Profiler>,
    );
    expect([drawn[0], drawn.at(-1)]).toEqual([12, 60]);
  });

  it('invents nothing for what GitHub left out', () => {
    expect(renderRow({ id: 1, name: 'bare' })).toHaveTextContent(/^bare$/);
  });

  it('shows markup as text, and links only to the web', () => {
    const unsafe = 'javascript:alert(1)';
    renderRow({ ...createRepo(0), description: '<b>hi</b>', html_url: unsafe, homepage: unsafe });

    expect(screen.getByText('<b>hi</b>')).toBeInTheDocument();
    expect(screen.queryByRole('link')).toBeNull();
  });
});
