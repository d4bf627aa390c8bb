import { createContext, useContext, useEffect, type ReactNode } from 'react';
import { useIntl } from 'react-intl';
import layoutMessages from 'components/Layout/messages';
import styles from './styles.module.css';

export interface PageFacts {
  title: string;
  description?: string;
}

/** Lets prerendering, which runs no effects, learn what belongs in the document's head. */
export const PageObserver = createContext<((facts: PageFacts) => void) | null>(null);

interface Props {
  title: string;
  /** For the browser's tab, when that should say more than the heading. */
  tabTitle?: string;
  /** Also the description that search engines show. */
  intro?: string;
  /** Shown in the heading's band, below the intro. */
  controls?: ReactNode;
  /** Gives the screen to the content: a lower band, and on a phone no intro. */
  isCompact?: boolean;
  children?: ReactNode;
}

export default function Page({
  title,
  tabTitle = title,
  intro,
  controls,
  isCompact,
  children,
}: Props) {
  const fullTitle = `${tabTitle} · ${useIntl().formatMessage(layoutMessages.appName)}`;
  useContext(PageObserver)?.({ title: fullTitle, description: intro });

  useEffect(() => {
    document.title = fullTitle;
  }, [fullTitle]);

  return (
    <>
      <div className={styles.band} data-compact={isCompact || undefined}>
        <h1>{title}</h1>
        {intro && <p className={styles.intro}>{intro}</p>}
        {controls && <div className={styles.controls}>{controls}</div>}
      </div>
      <div className={styles.content}>{children}</div>
    </>
  );
}
