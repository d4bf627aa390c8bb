import type { Feature } from 'containers/App/types';
import { logActions } from './actionLog';
import ReportLoader from './ReportLoader';
import ReportProvider from './ReportProvider';

export default {
  enhancers: [logActions],
  provider: ReportProvider,
  footer: process.env.NODE_ENV === 'production' ? undefined : ReportLoader,
} satisfies Feature;
