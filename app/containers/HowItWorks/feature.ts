import type { Feature } from 'containers/App/types';
import { AppProvider, Launcher } from './Launcher';
import { sagaMonitor } from './monitor';

export default { provider: AppProvider, bar: Launcher, sagaMonitor } satisfies Feature;
