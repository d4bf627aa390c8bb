// Written as in react-boilerplate 4: hooks, Immer, and a slice that is a plain object.
import { produce } from 'immer';
import React, { memo, useEffect } from 'react';
import { FormattedMessage } from 'react-intl';
import { connect } from 'react-redux';
import { call, put, takeLatest } from 'redux-saga/effects';
import { RESTART_ON_REMOUNT } from 'utils/constants';
import history from 'utils/history';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import request from 'utils/request';
import messages from './messages';

const initialState = { answers: {} };

const reducer = (state = initialState, action) =>
  produce(state, (draft) => {
    if (action.type === 'status/ANSWERED') draft.answers[action.name] = action.answer;
  });

function* check() {
  const { version } = yield call(request, '/api/ping');
  yield put({ type: 'status/ANSWERED', name: 'version', answer: version });
  try {
    yield call(request, '/api/missing');
  } catch (error) {
    yield put({ type: 'status/ANSWERED', name: 'missing', answer: error.response.status });
  }
}

function* saga() {
  yield takeLatest('status/CHECK', check);
}

function Status({ answers, dispatch }) {
  useInjectReducer({ key: 'status', reducer });
  useInjectSaga({ key: 'status', saga, mode: RESTART_ON_REMOUNT });
  useEffect(() => {
    dispatch({ type: 'status/CHECK' });
  }, [dispatch]);

  return (
    <>
      <h1>
        <FormattedMessage {...messages.title} />
      </h1>
      <output>{Object.values(answers).join(' ')}</output>
      <button onClick={() => history.push('/tally')}>Tally</button>
    </>
  );
}

export default connect((state) => ({ answers: (state.status || initialState).answers }))(
  memo(Status),
);
