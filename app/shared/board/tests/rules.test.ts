import fc from 'testing/properties';
import { checkNewAccount, checkSignIn } from '../../accounts/rules';
import { checkLink } from '../rules';

const LINK = { url: 'https://example.test/', description: 'A page' };
const ACCOUNT = { email: 'a@example.test', password: 'long enough' };

describe('the rules for a link', () => {
  it('add a scheme and tidy the spacing', () => {
    expect(checkLink({ url: ' example.test ', description: ' A\n page ' }).values).toEqual(LINK);
  });

  it('count characters, not UTF-16 units', () => {
    expect(checkLink({ ...LINK, description: '🔩'.repeat(200) }).ok).toBe(true);
  });

  it.each([
    ['url', 'required', undefined],
    ['url', 'invalid', 'ftp://example.test'],
    ['url', 'invalid', 'https://bank.test@example.test'],
    ['url', 'too_long', `example.test/${'é'.repeat(400)}`],
    ['description', 'required', '  '],
    ['description', 'required', '\u200B'],
    ['description', 'invalid', 7],
    ['description', 'invalid', 'half \ud83d'],
    ['description', 'too_long', 'a'.repeat(201)],
  ])('call this %s %s', (field, problem, value) => {
    expect(checkLink({ ...LINK, [field]: value }).problems).toEqual({ [field]: problem });
  });

  it('give the server the same link that the browser has checked', () => {
    const words = fc.string({ unit: 'grapheme-ascii' }).map((text) => `${text} x`);
    fc.assert(
      fc.property(fc.webUrl({ withFragments: true }), words, (url, description) => {
        const { values } = checkLink({ url, description: description.replace(/\p{Cc}/gu, '') });
        expect(checkLink(values)).toEqual({ ok: true, values });
      }),
    );
  });
});

describe('the rules for an account', () => {
  it('lower an email’s case, and leave a password as it is', () => {
    const { values } = checkNewAccount({ email: ' A@Example.TEST ', password: ' Spaced out ' });
    expect(values).toEqual({ email: 'a@example.test', password: ' Spaced out ' });
  });

  it.each([
    ['email', 'invalid', 'a@example'],
    ['email', 'invalid', 'a\0@example.test'],
    ['email', 'too_long', `${'a'.repeat(250)}@example.test`],
    ['password', 'too_short', '1234567'],
    ['password', 'too_long', 'a'.repeat(201)],
  ])('call this %s %s', (field, problem, value) => {
    expect(checkNewAccount({ ...ACCOUNT, [field]: value }).problems).toEqual({ [field]: problem });
  });

  it('ask no minimum of a password at sign-in', () => {
    expect(checkSignIn({ ...ACCOUNT, password: 'a' }).ok).toBe(true);
  });
});
