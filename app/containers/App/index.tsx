import { useEffect, useRef } from 'react';
import { Route } from 'react-router-dom';
import { NavLinks } from 'components/Drawer';
import Layout from 'components/Layout';
import Account from 'containers/Account'; // @example
import ErrorBoundary from 'containers/ErrorBoundary';
import ReportLoader from 'containers/ErrorBoundary/ReportLoader'; // @extras
import HowItWorks from 'containers/HowItWorks'; // @example
import LocaleSelect from 'containers/LocaleSelect';
import Nav from 'containers/Nav';
import { selectColours, selectNavIsOpen } from 'containers/Nav/reducer';
import ThemeSelect from 'containers/ThemeSelect'; // @extras
import TopicNav from 'containers/TopicNav/Loadable'; // @example
import UpdateNotice from 'containers/UpdateNotice'; // @offline
import VersionNumber from 'containers/VersionNumber'; // @example
import { routes, selectPage } from 'routes';
import { useAppSelector, useAppStore } from 'store/hooks';
import { selectAction, selectHash } from 'store/selectors';

/** Does what a browser does on a new page: moves focus and scrolls. Put the ref on `<main>`. */
function usePageArrival(url: string) {
  const store = useAppStore();
  const main = useRef<HTMLElement>(null);
  const shownUrl = useRef(url);

  useEffect(() => {
    if (shownUrl.current === url) return;
    shownUrl.current = url;
    main.current?.focus({ preventScroll: true });

    // On Back and Forward the browser restores the position itself.
    const state = store.getState();
    if (selectAction(state) === 'POP') return;
    const target = document.getElementById(selectHash(state).slice(1));
    if (target) target.scrollIntoView();
    else window.scrollTo(0, 0);
  }, [store, url]);

  return main;
}

const links = routes.flatMap(({ path, navLabel }) => (navLabel ? [{ path, label: navLabel }] : []));

function Frame() {
  const { route, url } = useAppSelector(selectPage);
  const colours = useAppSelector(selectColours);
  const navIsOpen = useAppSelector(selectNavIsOpen);
  const mainRef = usePageArrival(url);

  return (
    <Layout
      colours={colours}
      isCovered={navIsOpen}
      mainRef={mainRef}
      nav={
        <Nav>
          {(close) => (
            <>
              <NavLinks links={links} onChoose={close} />
              {/* @example-start */}
              <TopicNav onChoose={close} />
              {/* @example-end */}
            </>
          )}
        </Nav>
      }
      // @example-start
      tools={
        <>
          <VersionNumber />
          <Account />
        </>
      }
      // @example-end
      footer={
        <>
          {/* @extras-start */}
          {process.env.NODE_ENV !== 'production' && <ReportLoader />}
          {/* @extras-end */}
          <LocaleSelect />
          {/* @extras-start */}
          <ThemeSelect />
          {/* @extras-end */}
          {/* @example-start */}
          <HowItWorks app={Frame} />
          {/* @example-end */}
        </>
      }
    >
      <ErrorBoundary>
        <Route path={route.path} component={route.component} />
      </ErrorBoundary>
    </Layout>
  );
}

/** The inner boundary keeps the nav working when a page fails. This one catches the rest. */
export default function App() {
  return (
    <ErrorBoundary>
      <Frame />
      {/* @offline-start */}
      <UpdateNotice />
      {/* @offline-end */}
    </ErrorBoundary>
  );
}
