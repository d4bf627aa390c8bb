import { CHECK_VERSION, VERSION_LOADED } from './constants';

export const checkVersion = () => ({ type: CHECK_VERSION }) as const;

export const versionLoaded = (version: string) => ({ type: VERSION_LOADED, version }) as const;
