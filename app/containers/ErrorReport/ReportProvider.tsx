import type { ReactNode } from 'react';
import { ErrorDetails } from 'containers/ErrorBoundary/ErrorDetails';
import loadable from 'utils/loadable';

// Where this cannot be fetched, neither can the code that makes the report.
const ReportOffer = loadable<{ error: unknown }>(() =>
  import(/* webpackChunkName: "report" */ './ReportOffer').catch(() => ({ default: () => null })),
);

const renderOffer = (error: unknown) => <ReportOffer error={error} />;

/** Has every error screen offer the report. */
export default function ReportProvider({ children }: { children: ReactNode }) {
  return <ErrorDetails.Provider value={renderOffer}>{children}</ErrorDetails.Provider>;
}
