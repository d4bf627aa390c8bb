import isObject from 'shared/isObject';
import toWebAddress from 'shared/webAddress';

/** Null stands for what GitHub did not say. An unknown count is not shown as zero. */
export interface Repo {
  readonly id: number;
  readonly name: string;
  readonly url: string | null;
  readonly homepage: string | null;
  readonly description: string | null;
  readonly language: string | null;
  readonly stars: number | null;
  readonly forks: number | null;
  /** GitHub counts open pull requests as issues. */
  readonly openIssues: number | null;
  readonly updatedAt: number | null;
  readonly isFork: boolean;
  readonly isArchived: boolean;
}

const toText = (value: unknown) => (typeof value === 'string' && value ? value : null);
const toCount = (value: unknown) => (typeof value === 'number' ? value : null);
const toTime = (value: unknown) => Date.parse(toText(value) ?? '') || null;

export function parseRepo(json: unknown): Repo | null {
  if (!isObject(json) || typeof json.id !== 'number' || typeof json.name !== 'string') return null;
  return {
    id: json.id,
    name: json.name,
    url: toWebAddress(json.html_url),
    homepage: toWebAddress(json.homepage),
    description: toText(json.description),
    language: toText(json.language),
    stars: toCount(json.stargazers_count),
    forks: toCount(json.forks_count),
    openIssues: toCount(json.open_issues_count),
    updatedAt: toTime(json.updated_at) ?? toTime(json.pushed_at),
    isFork: json.fork === true,
    isArchived: json.archived === true,
  };
}
