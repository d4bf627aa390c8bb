import { Route } from 'react-router-dom';
import Layout from 'components/Layout';
import NavLinks from 'components/NavLinks';
import Account from 'containers/Account';
import ErrorBoundary from 'containers/ErrorBoundary';
import ReportLoader from 'containers/ErrorBoundary/ReportLoader';
import HowItWorks from 'containers/HowItWorks';
import LocaleSelect from 'containers/LocaleSelect';
import Nav from 'containers/Nav';
import { selectColours, selectNavIsOpen } from 'containers/Nav/selectors';
import ThemeSelect from 'containers/ThemeSelect';
import TopicNav from 'containers/TopicNav/Loadable';
import UpdateNotice from 'containers/UpdateNotice';
import VersionNumber from 'containers/VersionNumber';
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
              <TopicNav onChoose={close} />
            </>
          )}
        </Nav>
      }
      tools={
        <>
          <VersionNumber />
          <Account />
        </>
      }
      footer={
        <>
          {process.env.NODE_ENV !== 'production' && <ReportLoader />}
          <LocaleSelect />
          <ThemeSelect />
          <HowItWorks app={Frame} />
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
      <UpdateNotice />
    </ErrorBoundary>
  );
}
