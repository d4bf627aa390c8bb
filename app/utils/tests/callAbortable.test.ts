import { runSaga } from 'redux-saga';
import { callAbortable } from '../effects';

function start(fn) {
  const after = jest.fn();
  const task = runSaga({ onError() {} }, function* () {
    after(yield* callAbortable(fn, 'argument'));
  });
  return { task, after, signal: fn.mock.calls[0][1] };
}

describe('callAbortable', () => {
  it('aborts on cancellation, and the saga goes no further', () => {
    const { task, after, signal } = start(jest.fn(() => new Promise(() => {})));
    task.cancel();

    expect(signal.aborted).toBe(true);
    expect(after).not.toHaveBeenCalled();
  });

  it('gives the result, and does not abort', async () => {
    const { task, after, signal } = start(jest.fn(async (text) => text));
    await task.toPromise();

    expect(after).toHaveBeenCalledWith('argument');
    expect(signal.aborted).toBe(false);
  });

  it('throws a rejection, and leaves the response readable', async () => {
    const { task, signal } = start(jest.fn().mockRejectedValue(new Error('refused')));

    await expect(task.toPromise()).rejects.toThrow('refused');
    expect(signal.aborted).toBe(false);
  });
});
