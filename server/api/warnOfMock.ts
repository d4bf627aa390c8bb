import type { ApiContext } from './types';

export const ADVICE = 'Set API_PROXY to your back end.';

/** Says in the log that `what` is a mock, unless the page calls another address anyway. */
export function warnOfMock(
  { settings, log, isDevelopment }: ApiContext,
  what: string,
  habit: string,
) {
  // A test's context may lack the settings.
  if (settings?.publicEnv?.API_BASE_URL) return;
  const state = isDevelopment
    ? `is a mock, which ${habit}`
    : 'has only a mock, which is off in production';
  log.warn(`${what} ${state}. ${ADVICE}`);
}
