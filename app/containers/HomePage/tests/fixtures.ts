import { createRepo } from 'testing/network';
import { parseRepo } from '../github/repo';

export const next = { url: 'https://github.test/user/1/repos?page=2', pageCount: 30 };

/** A page of `count` repositories, beginning with number `from`. */
export const pageOf = (count, { from = 0, hasNext = false } = {}) => ({
  repos: Array.from({ length: count }, (_, index) => parseRepo(createRepo(from + index))),
  next: hasNext ? next : null,
  fetchedAt: 0,
});
