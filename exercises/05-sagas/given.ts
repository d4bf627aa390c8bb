export const COUNT_REPOS = 'count/COUNT_REPOS';

export const countRepos = (user: string) => ({ type: COUNT_REPOS, user }) as const;

export const countStarted = () => ({ type: 'count/STARTED' }) as const;
export const countLoaded = (count: number) => ({ type: 'count/LOADED', count }) as const;
export const countFailed = (kind: string) => ({ type: 'count/FAILED', kind }) as const;
