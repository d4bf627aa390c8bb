import loadable from 'utils/loadable';

export default loadable(() => import(/* webpackChunkName: "MyVersion" */ './index'));
