import http from 'api/http';
import getSettings from 'utils/settings';
import { failureOf, type GitHubFailure } from './failure';
import { parseOwner, type Owner } from './owner';
import { parseNextPage, type NextPage } from './paging';
import { parseRepo, type Repo } from './repo';
import { isPossibleUsername } from './username';

export const PAGE_SIZE = 100;
/** GitHub gives up after 10 seconds itself. The rest is for a slow line. */
export const TIMEOUT_MS = 15_000;

export interface RepoPage {
  readonly owner?: Owner;
  readonly repos: readonly Repo[];
  readonly next: NextPage | null;
  readonly fetchedAt: number;
}

export type PageResult = { ok: true; page: RepoPage } | { ok: false; failure: GitHubFailure };

const fail = (failure: GitHubFailure): PageResult => ({ ok: false, failure });

function parseRepos(body: unknown): Repo[] | null {
  const repos = Array.isArray(body) ? body.map(parseRepo) : null;
  return repos?.every((repo) => repo !== null) ? repos : null;
}

/** Never rejects: every way to fail is a case of `GitHubFailure`. */
export async function fetchPage(url: string, signal: AbortSignal): Promise<PageResult> {
  const result = await http(url, {
    // Any further header would cost a preflight request.
    headers: { Accept: 'application/vnd.github+json' },
    // GitHub lets browsers reuse an answer for a minute. The store does our reusing, so a request
    // means "ask again". The browser adds the ETag itself, which needs no preflight.
    cache: 'no-cache',
    timeoutMs: TIMEOUT_MS,
    signal,
  });
  if (!result.ok) {
    const { failure, response } = result;
    if (failure.kind !== 'status') return fail(failure);
    return fail(await failureOf(response as Response));
  }

  const repos = parseRepos(result.answer);
  if (!repos) return fail({ kind: 'unreadable' });
  const owner = parseOwner((result.answer as { owner?: unknown }[])[0]?.owner);
  const next = parseNextPage(result.response.headers.get('link'), url, getSettings().githubApiUrl);
  return { ok: true, page: { owner, repos, next, fetchedAt: Date.now() } };
}

/** The first page of the repositories that `user` owns, most recently updated first. */
export async function listRepos(user: string, signal: AbortSignal): Promise<PageResult> {
  if (!isPossibleUsername(user)) return fail({ kind: 'impossibleName' });
  const path = `/users/${encodeURIComponent(user)}/repos?per_page=${PAGE_SIZE}&sort=updated`;
  return fetchPage(getSettings().githubApiUrl + path, signal);
}
