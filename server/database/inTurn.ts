/** Gives a function that starts each piece of work when the one before it in the same line has ended. */
export function inTurn() {
  const lastIn = new Map<unknown, Promise<unknown>>();

  return <Result>(work: () => Promise<Result>, line?: unknown) => {
    const result = (lastIn.get(line) ?? Promise.resolve()).then(work);
    const leave = () => void (lastIn.get(line) === ended && lastIn.delete(line));
    const ended: Promise<void> = result.then(leave, leave);
    lastIn.set(line, ended);
    return result;
  };
}
