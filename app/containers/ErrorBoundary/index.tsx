import type { ReactNode } from 'react';
import { useAppSelector } from 'store/hooks';
import { selectLocation } from 'store/routerSelectors';
import Catch from './Catch';
import Recovery from './Recovery';

export default function ErrorBoundary({ children }: { children: ReactNode }) {
  return (
    <Catch
      resetKey={useAppSelector(selectLocation)}
      fallback={(error, retry) => <Recovery error={error} onRetry={retry} />}
    >
      {children}
    </Catch>
  );
}
