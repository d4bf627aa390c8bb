import { call, put, takeEvery } from 'typed-redux-saga';
import { rolled } from './actions';
import { ROLL } from './constants';

function* rollDie() {
  const chance = yield* call(Math.random);
  yield* put(rolled(1 + Math.floor(chance * 6)));
}

export default function* diceSaga() {
  yield* takeEvery(ROLL, rollDie);
}
