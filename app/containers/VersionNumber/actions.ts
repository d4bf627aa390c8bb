import { LOAD_VERSION, VERSION_LOADED } from './constants';

export const loadVersion = () => ({ type: LOAD_VERSION }) as const;

export const versionLoaded = (version: string) => ({ type: VERSION_LOADED, version }) as const;
