export const HIDDEN = '[hidden]';

const SECRET_NAME =
  /pass(word|phrase|code|wd)|secret|token|csrf|authorization|cookie|credential|session.?id|(api|access|private).?key/i;

/** Hides the value of `access_token=…` in an address, and the `user:password@` before its host. */
const hideInAddress = (text: string) =>
  text
    .replace(/([?&#])([^?&#=\s]+)=[^&#\s]*/g, (pair, before: string, name: string) =>
      SECRET_NAME.test(name) ? `${before}${name}=${HIDDEN}` : pair,
    )
    .replace(/(:\/\/)[^\s/@:]+:[^\s/@]+@/g, `$1${HIDDEN}@`);

/** A replacer for `serialize`. Secrets are known by the name of their field, so name them plainly. */
export function hideSecrets(key: string, value: unknown): unknown {
  // A flag or an empty field gives nothing away, and the screen may depend on it.
  if (!value || value === true) return value;
  // A dotted key is a message id, such as `app.LoginPage.password`, and its text is public.
  if (SECRET_NAME.test(key) && !(key.includes('.') && Array.isArray(value))) return HIDDEN;
  return typeof value === 'string' ? hideInAddress(value) : value;
}
