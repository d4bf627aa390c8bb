import type { Feature } from 'containers/App/types';
import VersionNumber from '.';

export default { bar: VersionNumber } satisfies Feature;
