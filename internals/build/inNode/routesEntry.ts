// The entry of a bundle that only tells what routes the app has.
import { findPage, routes } from 'routes';
import { preload } from 'utils/loadable';

export const table = routes.map(({ path, exact = true, firstRequest }) => ({
  path,
  exact,
  firstRequest,
}));

export const loadHomePage = () => preload(findPage('/').route.component);
