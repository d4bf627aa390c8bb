import { useState, type FormEvent } from 'react';
import TextInput from 'components/TextInput';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectSaga } from 'utils/injectSaga';
import { search } from './actions';
import { KEY } from './reducer';
import saga from './saga';
import { selectMyRepos } from './selectors';

export default function Search() {
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const { status, error } = useAppSelector(selectMyRepos);
  const [user, setUser] = useState('');

  function submit(event: FormEvent) {
    // Otherwise the browser would load a new page.
    event.preventDefault();
    dispatch(search(user));
  }

  return (
    <>
      <form onSubmit={submit}>
        <TextInput
          label="User"
          required
          value={user}
          onChange={(event) => setUser(event.target.value)}
        />
      </form>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && <p role="alert">{error}</p>}
    </>
  );
}
