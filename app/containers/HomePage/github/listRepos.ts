import { ResponseError, send } from 'utils/request';
import getSettings from 'utils/settings';
import { failureOf, type GitHubFailure } from './failure';
import { parseNextPage, type NextPage } from './paging';
import { parseRepo, type Repo } from './repo';
import { isPossibleUsername } from './username';

export const PAGE_SIZE = 100;
/** GitHub gives up after 10 seconds itself. The rest is for a slow line. */
export const TIMEOUT_MS = 15_000;

export interface RepoPage {
  readonly repos: readonly Repo[];
  readonly next: NextPage | null;
  readonly fetchedAt: number;
}

export type PageResult = { ok: true; page: RepoPage } | { ok: false; failure: GitHubFailure };

const fail = (failure: GitHubFailure): PageResult => ({ ok: false, failure });

function parseRepos(text: string): Repo[] | null {
  try {
    const body: unknown = JSON.parse(text);
    const repos = Array.isArray(body) ? body.map(parseRepo) : null;
    return repos?.every((repo) => repo !== null) ? repos : null;
  } catch {
    return null;
  }
}

/** Never rejects: every way to fail is a case of `GitHubFailure`. */
export async function fetchPage(url: string, signal: AbortSignal): Promise<PageResult> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const response = await send(url, {
      // Any further header would cost a preflight request.
      headers: { Accept: 'application/vnd.github+json' },
      signal: AbortSignal.any([signal, timeout]),
    });
    const repos = parseRepos(await response.text());
    if (!repos) return fail({ kind: 'unreadable' });

    const next = parseNextPage(response.headers.get('link'), url, getSettings().githubApiUrl);
    return { ok: true, page: { repos, next, fetchedAt: Date.now() } };
  } catch (error) {
    if (error instanceof ResponseError) return fail(await failureOf(error.response));
    return fail({ kind: timeout.aborted ? 'timeout' : 'offline' });
  }
}

/** The first page of the repositories that `user` owns, most recently updated first. */
export async function listRepos(user: string, signal: AbortSignal): Promise<PageResult> {
  if (!isPossibleUsername(user)) return fail({ kind: 'impossibleName' });
  const path = `/users/${encodeURIComponent(user)}/repos?per_page=${PAGE_SIZE}&sort=updated`;
  return fetchPage(getSettings().githubApiUrl + path, signal);
}
