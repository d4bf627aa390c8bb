import { useEffect, type ReactNode } from 'react';
import { useIntl } from 'react-intl';
import layoutMessages from 'components/Layout/messages';
import styles from './styles.module.css';

interface Props {
  title: string;
  /** For the browser's tab, when that should say more than the heading. */
  tabTitle?: string;
  intro?: string;
  /** Shown in the heading's band, below the intro. */
  controls?: ReactNode;
  children?: ReactNode;
}

export default function Page({ title, tabTitle = title, intro, controls, children }: Props) {
  const appName = useIntl().formatMessage(layoutMessages.appName);

  useEffect(() => {
    document.title = `${tabTitle} · ${appName}`;
  }, [tabTitle, appName]);

  return (
    <>
      <div className={styles.band}>
        <h1>{title}</h1>
        {intro && <p className={styles.intro}>{intro}</p>}
        {controls && <div className={styles.controls}>{controls}</div>}
      </div>
      <div className={styles.content}>{children}</div>
    </>
  );
}
