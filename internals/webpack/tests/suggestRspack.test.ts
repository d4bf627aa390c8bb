import { suggestRspack } from '../suggestRspack';

let log;
beforeEach(() => {
  log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
});
afterEach(() => log.mockRestore());

/** Returns the function that reports finished builds to the plugin. */
function start({ modules = 2000, ...rest } = {}) {
  const listeners = [];
  const compiler = { hooks: { done: { tap: (_, listener) => listeners.push(listener) } }, ...rest };
  suggestRspack(compiler);

  return (times, ms, files = ['a.ts']) => {
    compiler.modifiedFiles = new Set(files);
    const stats = { compilation: { modules: { size: modules } }, startTime: 0, endTime: ms };
    for (let count = 0; count < times; count += 1) listeners.forEach((done) => done(stats));
  };
}

it('mentions Rspack after ten slow saves in a large app, and never again', () => {
  const build = start();
  build(9, 900);
  expect(log).not.toHaveBeenCalled();
  build(1, 900);
  expect(log).toHaveBeenCalledWith(expect.stringContaining('Rspack'));

  build(1, 100);
  build(30, 900);
  expect(log).toHaveBeenCalledTimes(1);
});

it('counts anew after a quick save', () => {
  const build = start();
  build(9, 900);
  build(1, 100);
  build(9, 900);
  expect(log).not.toHaveBeenCalled();
});

it('does not take an install for a save', () => {
  const build = start();
  build(10, 900, []);
  expect(log).not.toHaveBeenCalled();
});

it.each([
  ['in a small app', { modules: 600 }],
  ['with Rspack', { rspack: {} }],
])('says nothing %s', (_, options) => {
  start(options)(30, 900);
  expect(log).not.toHaveBeenCalled();
});
