import type { Feature } from 'containers/App/types';
import MyVersion from '.';

export default { bar: MyVersion } satisfies Feature;
