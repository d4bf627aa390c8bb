import { Record } from 'immutable';
import Button from 'components/Button';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { sliceSelector } from 'store/selectors';
import { useInjectReducer } from 'utils/injectReducer';

// The action: what happened.
const CHECK_VERSION = 'myVersion/CHECK_VERSION';
const checkVersion = () => ({ type: CHECK_VERSION }) as const;

// The reducer: how that changes the state.
const initialState = Record({ checks: 0 })();

function reducer(state = initialState, action: ReturnType<typeof checkVersion>) {
  if (action.type === CHECK_VERSION) return state.set('checks', state.checks + 1);
  return state;
}

// The selector: where to find that state.
const selectMyVersion = sliceSelector('myVersion', initialState);

// The button.
export default function MyVersion() {
  useInjectReducer({ key: 'myVersion', reducer });
  const dispatch = useAppDispatch();
  const { checks } = useAppSelector(selectMyVersion);

  return <Button onClick={() => dispatch(checkVersion())}>Check ({checks})</Button>;
}
