import { checkNewAccount, checkSignIn } from '../rules';

const ACCOUNT = { email: 'a@example.test', password: 'long enough' };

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
