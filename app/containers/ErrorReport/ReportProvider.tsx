import type { ReactNode } from 'react';
import { ErrorDetails } from 'containers/ErrorBoundary/ErrorDetails';
import ReportOffer from './ReportOffer';

const renderOffer = (error: unknown) => <ReportOffer error={error} />;

/** Has every error screen offer the report. */
export default function ReportProvider({ children }: { children: ReactNode }) {
  return <ErrorDetails.Provider value={renderOffer}>{children}</ErrorDetails.Provider>;
}
