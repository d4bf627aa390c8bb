import type { Feature } from 'containers/App/types';
import TopicNav from './TopicNav/Loadable';
import TopicPage from './TopicPage/Loadable';

export default {
  routes: [{ path: '/topics/:topic', exact: false, component: TopicPage }],
  nav: TopicNav,
} satisfies Feature;
