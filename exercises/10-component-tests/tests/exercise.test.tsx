import { cleanup } from '@testing-library/react';
import { useState } from 'react';
import { findsBug } from '../../tests/findsBug';
import { hint } from '../../tests/hint';
import { checkButton } from '../exercise';
import StarButton from '../given';

const TOO_STRICT =
  'Your test fails for the right button, in given.tsx. Does each click have `await`? After the first click, the name of the button is "Unstar".';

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
  hint(TOO_STRICT);
  expect(await checkButton(StarButton)).toBeUndefined();
});

it.each([
  {
    bug: 'never changes its label',
    Broken: withBug({ next: () => false }),
    advice: 'After the first click, look for a button with the name "Unstar".',
  },
  {
    bug: 'reports the old value',
    Broken: withBug({ report: (was) => was }),
    advice: 'Check what onChange was called with, not only that it was called.',
  },
  {
    bug: 'stays starred for good',
    Broken: withBug({ next: () => true }),
    advice: 'Click a second time, and expect the button to say "Star" again.',
  },
])('catches a button that $bug', async ({ Broken, advice }) => {
  // A test that always fails has found nothing.
  hint(TOO_STRICT);
  await checkButton(StarButton);
  cleanup();

  hint(advice);
  expect(await findsBug(() => checkButton(Broken))).toBe(true);
});
