import Button from 'components/Button';
import Page from 'components/Page';
import TextInput from 'components/TextInput';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { changeFilter, hideRepo } from './actions';
import reducer, { KEY } from './reducer';
import { selectFilter, selectMatching } from './selectors';

export default function MyRepos() {
  useInjectReducer({ key: KEY, reducer });
  const dispatch = useAppDispatch();
  const filter = useAppSelector(selectFilter);
  const repos = useAppSelector(selectMatching);

  return (
    <Page title="My repositories">
      <TextInput
        label="Filter"
        value={filter}
        onChange={(event) => dispatch(changeFilter(event.target.value))}
      />
      {repos.map((repo) => (
        <p key={repo.full_name}>
          <Button onClick={() => dispatch(hideRepo(repo.full_name))}>Hide</Button>{' '}
          {`${repo.full_name} ★ ${repo.stargazers_count}`}
        </p>
      ))}
    </Page>
  );
}
