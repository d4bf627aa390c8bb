/** Where the site is mounted, with a slash at each end. The build fills it in from BASE_PATH. */
export const BASE_PATH = process.env.BASE_PATH ?? '/';

/** The address of a path of our own API: `apiUrl('/ping')`. */
export const apiUrl = (path: string) => `${BASE_PATH}api${path}`;
