import type { Feature } from 'containers/App/types';
import MyRepos from '.';

export default { routes: [{ path: '/my-repos', component: MyRepos }] } satisfies Feature;
