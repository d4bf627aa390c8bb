import { withNames } from '../namesLoader';

const load = (source, file = 'saga.ts') => withNames(source, file);
const namesIn = (...args) => /push\(\{ (.*) \}\);\n$/.exec(load(...args))?.[1].split(', ');

describe('namesLoader', () => {
  it('names workers, and what they call and select', () => {
    const source = `
      import { call, select, takeEvery } from 'typed-redux-saga';
      import { fetchUser, unused } from './api';
      const selectId = (state: State) => state.id;
      function* load() { yield* call(fetchUser, yield* select(selectId)); }
      export default function* saga() { yield* takeEvery('LOAD', load); }`;

    expect(namesIn(source)).toEqual(['fetchUser', 'selectId', 'load']);
    expect(load(source).startsWith(source)).toBe(true);
  });

  it('names memoised selectors, also beside JSX in a .js file', () => {
    const source = `
      import { createSelector, createStructuredSelector } from 'reselect';
      export const selectSum = createSelector([selectAll], sum);
      const mapStateToProps = createStructuredSelector({ sum: selectSum });
      export default () => <p />;`;

    expect(namesIn(source, 'index.js')).toEqual(['selectSum', 'mapStateToProps']);
  });

  it.each([
    ['a parameter', 'export default function* (fn) { yield call(fn); }'],
    ['a comment', '/*\nfunction* gone() {}\n*/'],
    ['a text', 'const help = `\nconst selectX = createSelector(`;'],
    ['a nested function', 'function outer() { function* inner() {} }'],
    ['a file with a syntax error', 'function* load( {'],
  ])('adds nothing for %s', (_, code) => {
    const source = `import { call } from 'redux-saga/effects';\n${code}`;
    expect(load(source)).toBe(source);
  });
});
