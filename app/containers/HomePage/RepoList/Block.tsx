import type { List } from 'immutable';
import { useEffect, useRef, useState, type CSSProperties } from 'react';
import type { Repo } from '../github/repo';
import Row from './Row';
import styles from './styles.module.css';

interface Props {
  repos: List<Repo>;
  /** How many of them to draw. The others only hold their place. */
  limit: number;
  /** Draws none until it has come near the screen. */
  isLazy: boolean;
}

export default function Block({ repos, limit, isLazy }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const [isNear, setIsNear] = useState(false);

  useEffect(() => {
    if (!isLazy || !element.current) return undefined;
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setIsNear(true),
      { rootMargin: '200% 0px' },
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [isLazy]);

  const drawn = repos.take(isNear || !isLazy ? limit : 0);
  return (
    <div
      ref={element}
      className={styles.block}
      style={{ '--rows': repos.size } as CSSProperties}
      data-partial={drawn.size < repos.size || undefined}
    >
      {drawn.toArray().map((repo) => (
        <Row key={repo.id} repo={repo} />
      ))}
    </div>
  );
}
