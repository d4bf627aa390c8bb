import { all, call, delay, race, type SagaGenerator } from 'typed-redux-saga';
import { getRepos } from './api';
import type { Repo } from './types';

/** `users` is one name, or several with commas between them. */
function* getAll(users: string): SagaGenerator<Repo[]> {
  const requests = users.split(',').map((user) => call(getRepos, user.trim()));
  const lists = yield* all(requests);
  return lists.flat();
}

export function* getInTime(users: string): SagaGenerator<Repo[]> {
  const { repos } = yield* race({ repos: call(getAll, users), tooLate: delay(8000) });
  if (!repos) throw new Error('GitHub took too long.');
  return repos;
}
