import { call, put } from 'redux-saga/effects';
import { reposLoaded, search } from '../actions';
import { getRepos } from '../api';
import { fetchRepos } from '../saga';

it('asks for the repositories, and then reports them', () => {
  const repos = [{ full_name: 'ada/anvil', stargazers_count: 3 }];
  const saga = fetchRepos(search('ada'));

  expect(saga.next().value).toEqual(call(getRepos, 'ada'));
  expect(saga.next(repos).value).toEqual(put(reposLoaded(repos)));
  expect(saga.next().done).toBe(true);
});
