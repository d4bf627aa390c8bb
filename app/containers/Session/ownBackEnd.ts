import type { User } from 'shared/accounts/types';
import { deleteSession, getSession, postSession } from './api';
import type { BackEnd } from './types';

/** Signing in to the API in server/. Tests sign in this way, whatever ./backEnd.ts says. */
const ownBackEnd: BackEnd<User> = {
  signsInWith: 'email',
  nameOf: (user) => user.email,
  getSession: (send) => send(getSession()),
  signIn: (send, email, password) => send(postSession({ email, password })),
  signOut: (send) => send(deleteSession()),
  authorize: (attempt, { ownerId, csrfToken }) =>
    attempt({
      ...(csrfToken && { 'X-CSRF-Token': csrfToken }),
      ...(ownerId !== null && { 'X-Expected-User': String(ownerId) }),
    }),
};

export default ownBackEnd;
