import type { ReactNode, Ref } from 'react';
import { FormattedMessage } from 'react-intl';
import { Link } from 'react-router-dom';
import Logo from './Logo';
import messages from './messages';
import type { Colours } from './schemes';
import styles from './styles.module.css';

export { messages, type Colours };

const tone = (isLight: boolean) => (isLight ? 'light' : 'dark');

interface Props {
  colours: Colours;
  /** The drawer lies over the page, which must then be out of the keyboard's reach. */
  isCovered: boolean;
  mainRef?: Ref<HTMLElement>;
  nav: ReactNode;
  /** In the app bar of a wide screen. */
  links?: ReactNode;
  tools?: ReactNode;
  footer: ReactNode;
  children: ReactNode;
}

export default function Layout(props: Props) {
  const { colours, isCovered, mainRef, nav, links, tools, footer, children } = props;

  return (
    <div className={styles.layout} data-heading={tone(colours.headingIsLight)}>
      <header className={styles.bar}>
        <a
          className={styles.skip}
          href="#main"
          hidden={isCovered}
          onClick={(event) => {
            // Following the link would add an entry to the history.
            event.preventDefault();
            document.getElementById('main')?.focus();
          }}
        >
          <FormattedMessage {...messages.skip} />
        </a>
        {nav}
        <Link to="/" className={styles.brand}>
          <Logo isLight={colours.logoIsLight} />
          <FormattedMessage {...messages.appName} />
        </Link>
        {links && <nav className={styles.links}>{links}</nav>}
        {tools}
      </header>
      {/* React 18 and 19 spell the `inert` prop differently. The attribute is the same in both. */}
      <div className={styles.body} ref={(body) => void body?.toggleAttribute('inert', isCovered)}>
        <main id="main" ref={mainRef} tabIndex={-1} className={styles.main}>
          {children}
        </main>
        <footer className={styles.footer} data-tone={tone(colours.footerIsLight)}>
          {footer}
        </footer>
      </div>
    </div>
  );
}
