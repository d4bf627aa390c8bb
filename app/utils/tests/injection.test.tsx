import { act, render, screen } from '@testing-library/react';
import { LOCATION_CHANGE, push, replace } from 'connected-react-router';
import { lazy, Suspense, useEffect, useLayoutEffect } from 'react';
import { Provider, useDispatch, useSelector } from 'react-redux';
import { useLocation } from 'react-router-dom';
import { legacy_createStore as createStore } from 'redux';
import { put, takeEvery } from 'typed-redux-saga';
import { takeConsoleOutput } from 'testing/failOnConsole';
import { renderWithProviders } from 'testing/renderWithProviders';
import { DAEMON, ONCE_TILL_UNMOUNT, RESTART_ON_REMOUNT } from '../constants';
import injectReducer, { useInjectReducer } from '../injectReducer';
import injectSaga, { useInjectSaga } from '../injectSaga';

// Everything here runs under StrictMode, and any warning from React fails the test.

const reducer = (count = 0, action) => (action.type === 'PING' ? count + 1 : count);
const ping = (store) => act(() => void store.dispatch({ type: 'PING' }));

const forms = {
  hooks: (descriptor) =>
    function Feature({ children = null }) {
      useInjectReducer({ key: descriptor.key, reducer });
      useInjectSaga(descriptor);
      return children;
    },
  'higher-order components': (descriptor) =>
    injectReducer({ key: descriptor.key, reducer })(
      injectSaga(descriptor)(({ children = null }) => children),
    ),
};

describe.each(Object.entries(forms))('injection through %s', (_, create) => {
  function createFeature(mode = undefined) {
    const worker = jest.fn();
    function* saga() {
      yield* takeEvery('PING', worker);
    }
    return { worker, Feature: create({ key: 'feature', saga, mode }) };
  }

  it.each([DAEMON, RESTART_ON_REMOUNT])('runs a %s once per action after a return', (mode) => {
    const { worker, Feature } = createFeature(mode);
    const { store, rerender } = renderWithProviders(<Feature />);
    rerender(<p />);
    rerender(<Feature />);

    ping(store);

    expect(worker).toHaveBeenCalledTimes(1);
    expect(store.getState().feature).toBe(1);
  });

  it.each([
    [undefined, 1],
    [DAEMON, 1],
    [RESTART_ON_REMOUNT, 0],
    [ONCE_TILL_UNMOUNT, 0],
  ])('in mode %s hears %i actions after its page has gone', (mode, calls) => {
    const { worker, Feature } = createFeature(mode);
    const { store, rerender } = renderWithProviders(<Feature />);
    rerender(<p />);
    ping(store);
    expect(worker).toHaveBeenCalledTimes(calls);
  });

  it('runs ONCE_TILL_UNMOUNT during the first visit only', () => {
    const { worker, Feature } = createFeature(ONCE_TILL_UNMOUNT);
    const { store, rerender } = renderWithProviders(<Feature />);
    ping(store);
    rerender(<p />);
    rerender(<Feature />);
    ping(store);
    expect(worker).toHaveBeenCalledTimes(1);
  });

  it('shares one saga between two components until both have gone', () => {
    const { worker, Feature } = createFeature(RESTART_ON_REMOUNT);
    const { store, rerender } = renderWithProviders([<Feature key="a" />, <Feature key="b" />]);
    ping(store);
    rerender([<Feature key="b" />]);
    ping(store);
    expect(worker).toHaveBeenCalledTimes(2);
  });

  it.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])('hears a child that dispatches in %s as it mounts', (_name, useMountEffect) => {
    const { worker, Feature } = createFeature(RESTART_ON_REMOUNT);
    let sent = 0;
    function Child() {
      const dispatch = useDispatch();
      useMountEffect(() => {
        sent += 1;
        dispatch({ type: 'PING' });
      }, [dispatch]);
      return null;
    }

    const { store } = renderWithProviders(
      <Feature>
        <Child />
      </Feature>,
    );

    expect(sent).toBeGreaterThan(0);
    expect(worker).toHaveBeenCalledTimes(sent);
    expect(store.getState().feature).toBe(sent);
  });

  it('updates a mounted component, but not while another one renders', () => {
    function* saga() {
      yield* put({ type: 'PING' });
    }
    const Feature = create({ key: 'feature', saga });
    const Watcher = () => <p>{useSelector((state) => state.feature) ?? 'absent'}</p>;
    const watcher = <Watcher key="watcher" />;
    const { rerender } = renderWithProviders([watcher]);

    rerender([watcher, <Feature key="feature" />]);

    expect(screen.getByText('1')).toBeInTheDocument();
    expect(takeConsoleOutput()).toBe('');
  });

  it('refuses two different sagas under one key', () => {
    const { Feature: First } = createFeature();
    const { Feature: Second } = createFeature();

    expect(() => renderWithProviders([<First key="a" />, <Second key="b" />])).toThrow(
      'Two different sagas use the key "feature"',
    );
    takeConsoleOutput();
  });

  it('reports a saga that throws, and works on the next try', () => {
    const { worker, Feature } = createFeature();
    worker.mockImplementationOnce(() => {
      throw new Error('first try');
    });
    const { store } = renderWithProviders(<Feature />);

    ping(store);
    expect(takeConsoleOutput()).toContain('first try');
    ping(store);
    expect(worker).toHaveBeenCalledTimes(2);
  });

  it('does not spin on a saga that throws whenever it starts', () => {
    const started = jest.fn();
    function* saga() {
      started();
      yield* put({ type: 'PING' });
      throw new Error('always');
    }
    const Feature = create({ key: 'feature', saga });
    const { store } = renderWithProviders(<Feature />);
    const before = started.mock.calls.length;

    ping(store);

    expect(started).toHaveBeenCalledTimes(before + 1);
    expect(takeConsoleOutput()).toContain('always');
  });

  it('stops the saga of a page that is left while Suspense hides it', async () => {
    const { worker, Feature } = createFeature(RESTART_ON_REMOUNT);
    const Never = lazy(() => new Promise(() => {}));
    const page = (child) => (
      <Suspense>
        <Feature>{child}</Feature>
      </Suspense>
    );
    const { store, rerender } = renderWithProviders(page(null));
    rerender(page(<Never />));
    await act(async () => rerender(<p />));

    ping(store);
    expect(worker).not.toHaveBeenCalled();
  });
});

describe('injectSaga', () => {
  const Nothing = () => null;

  it('passes the props to the saga, and keeps the static members of the component', () => {
    const saga = jest.fn(function* () {});
    const Page = Object.assign(() => null, { extra: 'kept' });
    const Wrapped = injectSaga({ key: 'page', saga })(Page);
    renderWithProviders(<Wrapped id={7} />);

    expect(saga.mock.calls).toEqual([[{ id: 7 }]]);
    expect(Wrapped.extra).toBe('kept');
  });

  it.each([
    [{ key: 'a', saga: undefined }, 'takes a key and a function'],
    [{ key: 'a', *saga() {}, mode: 'forever' }, 'has the mode "forever"'],
  ])('explains the mistake in %j', (descriptor, message) => {
    const Wrapped = injectSaga(descriptor)(Nothing);
    expect(() => renderWithProviders(<Wrapped />)).toThrow(message);
    takeConsoleOutput();
  });

  it('explains that it needs the store from configureStore', () => {
    const Wrapped = injectSaga({ key: 'a', *saga() {} })(Nothing);
    const ui = (
      <Provider store={createStore(reducer)}>
        <Wrapped />
      </Provider>
    );
    expect(() => render(ui)).toThrow('configureStore');
    takeConsoleOutput();
  });
});

describe('navigation', () => {
  function renderWithListener(worker) {
    function* saga() {
      yield* takeEvery(LOCATION_CHANGE, worker);
    }
    const Path = injectSaga({ key: 'listener', saga })(function Path() {
      return <p>{useLocation().pathname}</p>;
    });
    return renderWithProviders(<Path />);
  }

  it('gives one LOCATION_CHANGE', () => {
    const worker = jest.fn();
    const { store } = renderWithListener(worker);
    act(() => void store.dispatch(push('/next')));
    expect(worker).toHaveBeenCalledTimes(1);
  });

  it('ends on the page that a saga redirects to', () => {
    const { history } = renderWithListener(function* ({ payload }) {
      if (payload.location.pathname === '/old') yield* put(replace('/new'));
    });
    act(() => history.push('/old'));
    expect(screen.getByText('/new')).toBeInTheDocument();
  });
});
