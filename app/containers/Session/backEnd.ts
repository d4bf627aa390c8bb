// All that the app knows about signing in to its back end. To fit it to another one, replace this
// file with a recipe from the manual's sign-in.md: a cookie session, or a bearer token.
export type { User } from 'shared/accounts/types';
export { default } from './ownBackEnd';
