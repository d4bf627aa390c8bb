// A flat limit for an email would let anyone lock its owner out. So a browser that has signed in
// before has tries of its own, and all others are slowed down, not stopped.
import { setTimeout } from 'node:timers/promises';
import {
  countAttempt,
  decrement,
  forget,
  increment,
  keyOf,
  MAX_ATTEMPTS,
  tooManyAttempts,
} from './attempts';
import type { AccountQuery } from './tables';

/** Once an email's tries are used up: how many each network gets, and how often anyone gets one. */
export const MAX_PER_NETWORK = 3;
export const TURN_MS = 5000;

interface Attempt {
  email: string;
  network: string;
  isKnownDevice: boolean;
}

/** Takes the current turn, or waits for one of the next two. */
async function takeTurn(query: AccountQuery, email: string) {
  const current = Math.floor(Date.now() / TURN_MS);
  for (const turn of [current, current + 1, current + 2]) {
    const { count } = await increment(query, keyOf('email', email, turn));
    if (count === 1) return setTimeout(Math.max(0, turn * TURN_MS - Date.now()));
  }
  throw tooManyAttempts(TURN_MS / 1000);
}

/** Waits, or throws a 429. Resolves to a function to call if the password turns out right. */
export async function limitSignIn(query: AccountQuery, { email, network, isKnownDevice }: Attempt) {
  if (isKnownDevice) {
    const deviceKey = keyOf('device', email);
    const { count } = await increment(query, deviceKey);
    if (count <= MAX_ATTEMPTS.device) return () => forget(query, deviceKey);
  }

  await countAttempt(query, 'ip', network);
  const [networkKey, emailKey] = [keyOf('email', email, network), keyOf('email', email)];
  const here = await increment(query, networkKey);
  const everywhere = await increment(query, emailKey);
  if (everywhere.count > MAX_ATTEMPTS.email) {
    if (here.count > MAX_PER_NETWORK) {
      throw tooManyAttempts(Math.min(here.secondsLeft, everywhere.secondsLeft));
    }
    await takeTurn(query, email);
  }

  return async () => {
    await forget(query, networkKey);
    // Only this one try, or each sign-in of the owner's would give a guesser a fresh start.
    await decrement(query, emailKey);
  };
}
