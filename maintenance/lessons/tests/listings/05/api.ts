import getSettings from 'utils/settings';
import type { Repo } from './types';

export async function getRepos(user: string) {
  const { githubApiUrl } = getSettings();
  const response = await fetch(`${githubApiUrl}/users/${encodeURIComponent(user)}/repos`);
  if (!response.ok) throw new Error(`GitHub answered with status ${response.status}.`);
  return (await response.json()) as Repo[];
}
