import { createContext, useContext, type ReactNode } from 'react';
import HowItWorks from '.';

// The panel renders the app a second time. Importing the app, which contains the panel, would be a cycle.
const AppElement = createContext<ReactNode>(null);

export function AppProvider({ children }: { children: ReactNode }) {
  return <AppElement.Provider value={children}>{children}</AppElement.Provider>;
}

function AppCopy() {
  return useContext(AppElement);
}

export function Launcher() {
  return <HowItWorks app={AppCopy} />;
}
