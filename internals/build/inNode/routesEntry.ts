// The entry of a bundle that only tells what routes the app has.
import { preloadPage, routes } from 'routes';

export const table = routes.map(({ path, exact = true, firstRequest }) => ({
  path,
  exact,
  firstRequest,
}));

export const loadHomePage = () => preloadPage('/');
