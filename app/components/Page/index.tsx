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
  /** For daily work: a small heading, with `back` above it and `actions` beside it. */
  isDense?: boolean;
  back?: ReactNode;
  actions?: ReactNode;
  /** One card in the middle of the screen, as for signing in. */
  isCard?: boolean;
  children?: ReactNode;
}

export default function Page(props: Props) {
  const { title, tabTitle = title, intro, controls, back, actions, children } = props;
  const fullTitle = `${tabTitle} · ${useIntl().formatMessage(layoutMessages.appName)}`;
  useContext(PageObserver)?.({ title: fullTitle, description: intro });

  useEffect(() => {
    document.title = fullTitle;
  }, [fullTitle]);

  const page = (
    <>
      <div
        className={styles.band}
        data-compact={props.isCompact || undefined}
        data-dense={props.isDense || undefined}
      >
        {back && <p className={styles.back}>{back}</p>}
        <h1>{title}</h1>
        {actions && <div className={styles.actions}>{actions}</div>}
        {intro && <p className={styles.intro}>{intro}</p>}
        {controls && <div className={styles.controls}>{controls}</div>}
      </div>
      <div className={styles.content}>{children}</div>
    </>
  );
  return props.isCard ? <div className={styles.card}>{page}</div> : page;
}
