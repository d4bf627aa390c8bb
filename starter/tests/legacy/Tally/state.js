import { fromJS } from 'immutable';
import { put, takeLatest } from 'redux-saga/effects';

export function reducer(state = fromJS({ counts: { total: 0 } }), action) {
  if (action.type === 'tally/SET') return state.setIn(['counts', 'total'], action.total);
  if (action.type === 'tally/ADD') return state.updateIn(['counts', 'total'], (total) => total + 1);
  return state;
}

export function* saga(props) {
  yield takeLatest('tally/OPEN', function* open() {
    yield put({ type: 'tally/SET', total: props.start });
  });
}
