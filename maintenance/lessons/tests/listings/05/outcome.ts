import { runSaga } from 'redux-saga';
import { json, mockNetwork } from 'testing/network';
import { reposFailed, reposLoaded, search } from '../actions';
import { fetchRepos } from '../saga';

async function actionsAfterSearch() {
  const dispatched = [];
  const task = runSaga(
    { dispatch: (action) => dispatched.push(action) },
    fetchRepos,
    search('ada'),
  );
  await task.toPromise();
  return dispatched;
}

it('reports the repositories that GitHub sends', async () => {
  const repos = [{ full_name: 'ada/anvil', stargazers_count: 3 }];
  mockNetwork(() => json(repos));
  expect(await actionsAfterSearch()).toEqual([reposLoaded(repos)]);
});

it('reports a failure', async () => {
  mockNetwork(() => json({}, 404));
  expect(await actionsAfterSearch()).toEqual([reposFailed(expect.stringContaining('404'))]);
});
