import { shallowEqual } from 'react-redux';
import { Route } from 'react-router-dom';
import NavLinks from 'components/Drawer/NavLinks';
import Layout from 'components/Layout';
import ErrorBoundary from 'containers/ErrorBoundary';
import Nav from 'containers/Nav';
import { selectColours, selectNavIsOpen } from 'containers/Nav/selectors';
import { features } from 'features';
import { routes, selectPage } from 'routes';
import { useAppSelector } from 'store/hooks';
import type { RootState } from 'store/types';
import { NavSlot, Slot } from './slots';
import usePageArrival from './usePageArrival';

const allLinks = routes.flatMap(({ path, navLabel, showsInNav }) =>
  navLabel ? [{ path, label: navLabel, showsInNav }] : [],
);

const selectLinks = (state: RootState) =>
  allLinks.filter(({ showsInNav }) => showsInNav?.(state) ?? true);

const hasBarLinks = !features.some(({ hidesBarLinks }) => hidesBarLinks);

function PageInLayout() {
  const { route, url } = useAppSelector(selectPage);
  const colours = useAppSelector(selectColours);
  const navIsOpen = useAppSelector(selectNavIsOpen);
  const links = useAppSelector(selectLinks, shallowEqual);
  const mainRef = usePageArrival(url);

  const navItems = (close: () => void) => (
    <>
      <NavLinks links={links} onChoose={close} />
      <NavSlot onChoose={close} />
    </>
  );

  return (
    <Layout
      colours={colours}
      isCovered={navIsOpen}
      mainRef={mainRef}
      nav={<Nav>{navItems}</Nav>}
      links={hasBarLinks && !navIsOpen && <NavLinks links={links} />}
      tools={<Slot name="bar" />}
      footer={<Slot name="footer" />}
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
      <PageInLayout />
      <Slot name="overlay" />
    </ErrorBoundary>
  );
}
