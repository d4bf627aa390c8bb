import { List } from 'immutable';
import { BATCH_SIZE } from './constants';
import type { GitHubFailure } from './github/failure';
import type { RepoPage } from './github/listRepos';
import type { Owner } from './github/owner';
import type { NextPage } from './github/paging';
import type { Repo } from './github/repo';

/** The part of a list that is still on the server. */
export type Rest =
  | { status: 'loading' | 'offered'; next: NextPage }
  | { status: 'failed'; next: NextPage; failure: GitHubFailure };

export interface LoadedSearch {
  status: 'loaded';
  owner?: Owner;
  repos: List<Repo>;
  /** Counts a repository twice if it came on two pages, so that a batch is always ten requests. */
  received: number;
  fetchedAt: number;
  rest: Rest | null;
}

export type Search =
  | { status: 'idle' }
  | { status: 'loading' }
  | { status: 'failed'; failure: GitHubFailure }
  | LoadedSearch;

export const IDLE: Search = { status: 'idle' };

/** GitHub's names ignore case. */
export const searchKey = (user: string) => user.toLowerCase();

const batchOf = (count: number) => Math.floor(count / BATCH_SIZE);

export function addPage(search: Search, page: RepoPage): Search {
  const earlier =
    search.status === 'loaded' ? search : { ...page, repos: List<Repo>(), received: 0 };
  // A repository that is updated between two requests moves, and can be on both pages.
  const known = new Set(earlier.repos.map(({ id }) => id));
  const received = earlier.received + page.repos.length;
  const goesOn = page.repos.length > 0 && batchOf(received) === batchOf(earlier.received);

  return {
    status: 'loaded',
    owner: earlier.owner,
    repos: earlier.repos.concat(page.repos.filter(({ id }) => !known.has(id))),
    received,
    fetchedAt: earlier.fetchedAt,
    rest: page.next && { status: goesOn ? 'loading' : 'offered', next: page.next },
  };
}

/** A later page that fails keeps the earlier ones. */
export function fail(search: Search, failure: GitHubFailure): Search {
  return search.status === 'loaded' && search.rest
    ? { ...search, rest: { status: 'failed', next: search.rest.next, failure } }
    : { status: 'failed', failure };
}

export function resume(search: Search): Search {
  return search.status === 'loaded' && search.rest
    ? { ...search, rest: { status: 'loading', next: search.rest.next } }
    : search;
}

/** What is left of a search whose request was cancelled. */
export function interrupt(search: Search): Search {
  if (search.status === 'loading') return IDLE;
  return search.status === 'loaded' && search.rest?.status === 'loading'
    ? { ...search, rest: { status: 'offered', next: search.rest.next } }
    : search;
}
