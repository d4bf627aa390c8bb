import type { ReactNode, Ref } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import { Link } from 'react-router-dom';
import styles from './styles.module.css';

export interface Colours {
  /** Light lettering on a deep band, in the app bar and the page's heading. */
  headingIsLight: boolean;
  logoIsLight: boolean;
  footerIsLight: boolean;
}

export const messages = defineMessages({
  appName: {
    id: 'app.Layout.appName',
    defaultMessage: 'Bedplate',
  },
  skip: { id: 'app.Layout.skip', defaultMessage: 'Skip to content' },
  note: { id: 'app.Layout.note', defaultMessage: 'A base to build on. MIT licensed.' }, // @example
});

const tone = (isLight: boolean) => (isLight ? 'light' : 'dark');

/** A nut on its plate. `public/logo.svg` is the same drawing, for the browser's tab. */
function Logo({ isLight }: { isLight: boolean }) {
  return (
    <svg className={styles.logo} data-tone={tone(isLight)} viewBox="0 0 32 32" aria-hidden>
      <rect width="32" height="32" rx="7" />
      <path d="M12.5 6h7l3.5 6-3.5 6h-7L9 12zM6 21h20v4H6z" fill="currentColor" />
      <circle cx="16" cy="12" r="2.5" />
    </svg>
  );
}

interface Props {
  colours: Colours;
  /** The drawer lies over the page, which must then be out of the keyboard's reach. */
  isCovered: boolean;
  mainRef?: Ref<HTMLElement>;
  nav: ReactNode;
  tools?: ReactNode;
  footer: ReactNode;
  children: ReactNode;
}

export default function Layout(props: Props) {
  const { colours, isCovered, mainRef, nav, tools, footer, children } = props;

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
        {tools}
      </header>
      {/* React 18 and 19 spell the `inert` prop differently. The attribute is the same in both. */}
      <div className={styles.body} ref={(body) => void body?.toggleAttribute('inert', isCovered)}>
        <main id="main" ref={mainRef} tabIndex={-1} className={styles.main}>
          {children}
        </main>
        <footer className={styles.footer} data-tone={tone(colours.footerIsLight)}>
          {/* @example-start */}
          <p className={styles.note}>
            <FormattedMessage {...messages.note} />
          </p>
          {/* @example-end */}
          {footer}
        </footer>
      </div>
    </div>
  );
}
