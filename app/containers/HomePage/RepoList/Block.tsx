import type { List } from 'immutable';
import { useEffect, useRef, useState, type CSSProperties } from 'react';
import type { Repo } from '../github/repo';
import Row from './Row';
import styles from './styles.module.css';

/** A lazy block only holds its place, until it has come near the screen. */
export default function Block({ repos, isLazy }: { repos: List<Repo>; isLazy: boolean }) {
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

  return (
    <div ref={element} className={styles.block} style={{ '--rows': repos.size } as CSSProperties}>
      {(isNear || !isLazy) && repos.toArray().map((repo) => <Row key={repo.id} repo={repo} />)}
    </div>
  );
}
