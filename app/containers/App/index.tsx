import { Route } from 'react-router-dom';
import Layout from 'components/Layout';
import NavLinks from 'components/NavLinks';
import Account from 'containers/Account'; // @example
import ErrorBoundary from 'containers/ErrorBoundary';
import ReportLoader from 'containers/ErrorBoundary/ReportLoader';
import HowItWorks from 'containers/HowItWorks'; // @example
import LocaleSelect from 'containers/LocaleSelect';
import Nav from 'containers/Nav';
import { selectColours, selectNavIsOpen } from 'containers/Nav/selectors';
import ThemeSelect from 'containers/ThemeSelect';
import TopicNav from 'containers/TopicNav/Loadable'; // @example
import UpdateNotice from 'containers/UpdateNotice'; // @offline
import VersionNumber from 'containers/VersionNumber'; // @example
import { routes } from 'routes';
import { useAppSelector } from 'store/hooks';
import { useInjectSaga } from 'utils/injectSaga';
import saga from './saga';
import { selectPage } from './selectors';
import usePageArrival from './usePageArrival';

const links = routes.flatMap(({ path, navLabel }) => (navLabel ? [{ path, label: navLabel }] : []));

function Frame() {
  useInjectSaga({ key: 'app', saga });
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
          {process.env.NODE_ENV !== 'production' && <ReportLoader />}
          <LocaleSelect />
          <ThemeSelect />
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
