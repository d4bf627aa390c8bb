import { useState } from 'react';
import { checkButton } from '../exercise';
import StarButton from '../given';

/** They all render the same markup at first, so a snapshot would accept each of them. */
const withBug = ({ next = (was) => !was, report = (was) => !was }) =>
  function Broken({ onChange }) {
    const [isStarred, setIsStarred] = useState(false);
    function toggle() {
      setIsStarred(next(isStarred));
      onChange(report(isStarred));
    }
    return <button onClick={toggle}>{isStarred ? 'Unstar' : 'Star'}</button>;
  };

it('accepts the right component', async () => {
  await expect(checkButton(StarButton)).resolves.toBeUndefined();
});

it.each([
  ['never changes its label', withBug({ next: () => false })],
  ['reports the old value', withBug({ report: (was) => was })],
  ['stays starred for good', withBug({ next: () => true })],
])('catches a button that %s', async (_, Broken) => {
  await expect(checkButton(Broken)).rejects.toThrow();
});
