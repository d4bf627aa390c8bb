import path from 'node:path';
import { ROOT } from '../../paths';
import { affectedBy } from '../watchRestarts';

const child = (name, loaded, failure?) => ({
  name,
  failure,
  ready: { files: loaded.map((file) => path.join(ROOT, file)) },
});

function restartedBy(file, { serverFailure, compilerFailure } = {}) {
  const compiler = child('compiler', ['config/rules.ts'], compilerFailure);
  const server = child('server', ['package.json', 'server/prices.json'], serverFailure);
  return affectedBy(path.join(ROOT, file), { compiler, server }).map(({ name }) => name);
}

it.each([
  ['server/api/index.ts', ['server']],
  ['server/new/routes.js', ['server']],
  ['server/prices.json', ['server']],
  ['app/shared/fields.ts', ['server']],
  ['package.json', ['server']],
  ['.env', ['compiler', 'server']],
  ['.env.local', ['compiler', 'server']],
  ['bedplate.config.ts', ['compiler', 'server']],
  ['postcss.config.mjs', ['compiler', 'server']],
  ['config/rules.ts', ['compiler', 'server']],
  ['.env.example', []],
  ['.env.swp', []],
  ['server/.index.ts.swp', []],
  ['server/api/tests/api.test.ts', []],
  ['server/uploads/written.json', []],
  ['jest.config.js', []],
])('an edit to %s restarts %j', (file, expected) => {
  expect(restartedBy(file)).toEqual(expected);
});

it('tries a failed process again when a file appears that it may have lacked', () => {
  expect(restartedBy('server/new.json', { serverFailure: 'x' })).toEqual(['server']);
  expect(restartedBy('config/new.ts', { compilerFailure: 'x' })).toEqual(['compiler']);
  expect(restartedBy('server/out.log', { serverFailure: 'x' })).toEqual([]);
});
