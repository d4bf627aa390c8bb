import Button from 'components/Button';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { showAll } from './actions';
import { selectMyRepos } from './selectors';

export default function Undo() {
  const dispatch = useAppDispatch();
  const { beforeHiding } = useAppSelector(selectMyRepos);
  if (!beforeHiding) return null;

  return (
    <div>
      <Button onClick={() => dispatch(showAll())}>Show all again</Button>
    </div>
  );
}
