import { Range, type List } from 'immutable';
import { memo, startTransition, useDeferredValue, useEffect, useState } from 'react';
import { useIntl } from 'react-intl';
import type { Repo } from '../github/repo';
import Block from './Block';
import messages from './messages';
import styles from './styles.module.css';

/** These rows get a frame of their own, so that nobody waits for those below the screen. */
const FIRST_SCREEN = 12;
const BLOCK_SIZE = 50;
/** These rows are always in the page, for find-in-page and printing. Later ones come on scrolling. */
const ALWAYS_DRAWN = 1000;

/** In blocks, which `<ul>` has no element for: the browser skips a whole block that is off screen. */
export default memo(function RepoList({ repos }: { repos: List<Repo> }) {
  const { formatMessage } = useIntl();
  // Lets a keystroke interrupt the drawing of a long list.
  const shown = useDeferredValue(repos);
  const [limit, setLimit] = useState(FIRST_SCREEN);
  useEffect(() => startTransition(() => setLimit(Infinity)), []);

  return (
    <div role="list" className={styles.list} aria-label={formatMessage(messages.label)}>
      {Range(0, shown.size, BLOCK_SIZE)
        .toArray()
        .map((start) => (
          <Block
            key={start}
            repos={shown.slice(start, start + BLOCK_SIZE)}
            limit={Math.max(0, limit - start)}
            isLazy={start >= ALWAYS_DRAWN}
          />
        ))}
    </div>
  );
});
