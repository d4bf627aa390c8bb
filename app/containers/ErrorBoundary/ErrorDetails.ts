import { createContext, type ReactNode } from 'react';

/** What the error screen shows below its buttons. A feature's `provider` can supply it. */
export const ErrorDetails = createContext<(error: unknown) => ReactNode>(() => null);
