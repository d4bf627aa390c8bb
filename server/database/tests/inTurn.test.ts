import { setImmediate } from 'node:timers/promises';
import { inTurn } from '../inTurn';

it('holds up only the work in the same line, and goes on after a failure', async () => {
  const [takeTurn, started] = [inTurn(), []];
  let fail;
  const slow = takeTurn(() => new Promise((_, reject) => (fail = reject)), 'a');
  const others = ['a', 'b'].map((line) => takeTurn(async () => started.push(line), line));
  await setImmediate();
  expect(started).toEqual(['b']);

  fail(new Error('Slow'));
  await expect(slow).rejects.toThrow('Slow');
  await Promise.all(others);
  expect(started).toEqual(['b', 'a']);
});
