import { LOAD_VERSION, VERSION_LOADED } from './constants'; // @suit-line
import type { VersionLoadedPayload } from './types'; // @suit-line

// @suit-start
export const loadVersion = () => ({ type: LOAD_VERSION }) as const;

export const versionLoaded = (payload: VersionLoadedPayload) =>
  ({ type: VERSION_LOADED, payload }) as const;
// @suit-end
