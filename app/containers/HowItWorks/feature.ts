import type { Feature } from 'containers/App/types';
import { AppProvider, Launcher } from './Launcher';
import { sagaMonitor } from './monitor';

export default {
  provider: AppProvider,
  bar: Launcher,
  sagaMonitor,
  // The drawer is part of what the example shows: closing it restores a snapshot of the colours.
  hidesBarLinks: true,
} satisfies Feature;
