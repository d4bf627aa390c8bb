import { invalidFields } from '../api/input';

const RUNS = ['01234567890123456789', 'abcdefghijklmnopqrstuvwxyz', 'qwertyuiopasdfghjklzxcvbnm'];

const isRun = (text: string) =>
  RUNS.some((run) => run.includes(text) || run.includes([...text].reverse().join('')));

async function isCommon(text: string) {
  // Here, because unpacking the list would slow every start.
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return dictionary['passwords-common'].includes(text);
}

/** Throws a 422 at `field` for a new password that is among a guesser's first tries. */
export async function refuseGuessable(
  field: string,
  { email, password }: { email: string; password: string },
) {
  const text = password.normalize('NFKC').toLowerCase().trim();
  if ([email, email.split('@')[0]].includes(text)) {
    throw invalidFields({ [field]: 'same_as_email' });
  }
  if (/^(.{1,4})\1+$/su.test(text) || isRun(text) || (await isCommon(text))) {
    throw invalidFields({ [field]: 'guessable' });
  }
}
