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
    ['email', 'invalid', 'a@example.test,'],
    ['email', 'invalid', 'a@example.test.'],
    ['email', 'invalid', '<a@example.test>'],
    ['email', 'invalid', 'mailto:a@example.test'],
    ['email', 'invalid', 'a..b@example.test'],
    ['email', 'invalid', 'd\u0430n@example.test'],
    ['email', 'too_long', `${'a'.repeat(250)}@example.test`],
    ['password', 'too_short', '1234567'],
    ['password', 'too_long', 'a'.repeat(201)],
  ])('call this %s %s', (field, problem, value) => {
    expect(checkNewAccount({ ...ACCOUNT, [field]: value }).problems).toEqual({ [field]: problem });
  });

  it.each([
    "o'neil+tag@sub.example-1.test",
    'éva@bücher.test',
    'почта@xn--e1afmkfd.рф',
    '用户@例子.测试',
  ])('take the email %s', (email) =>
    expect(checkNewAccount({ ...ACCOUNT, email }).values.email).toBe(email),
  );

  it('ask no minimum of a password at sign-in', () => {
    expect(checkSignIn({ ...ACCOUNT, password: 'a' }).ok).toBe(true);
  });
});
