import { setTimeout } from 'node:timers/promises';
import { MAX_ATTEMPTS } from '../attempts';
import { ENGINES } from './databases';
import { mailSettings, startMailServer } from './mailServer';
import { serve } from './serve';
import { createVisitor, newEmail, PASSWORD } from './visitor';

const NEW_PASSWORD = 'another staple';

describe.each(ENGINES)('a forgotten password on %s', (_engine, newDatabase) => {
  let server;
  let mail;
  let networks = 0;

  beforeAll(async () => {
    mail = await startMailServer();
    server = await serve(await newDatabase(), { settings: mailSettings(mail) });
  });
  afterAll(() => server.stop().then(mail.stop));

  /** On a network of its own. */
  async function arrive(headers = {}) {
    networks += 1;
    const visitor = createVisitor(server.api, {
      'x-forwarded-for': `192.0.2.${networks}`,
      ...headers,
    });
    await visitor.ask('GET', '/session');
    return Object.assign(visitor, {
      forgot: (email, more) => visitor.ask('POST', '/password/forgot', { email, ...more }),
      reset: (token, newPassword = NEW_PASSWORD) =>
        visitor.ask('POST', '/password/reset', { token, newPassword }),
      signIn: async (email, password) =>
        (await visitor.ask('POST', '/session', { email, password })).status,
    });
  }

  async function askForLink(headers, body) {
    const [user, browser] = [await (await arrive()).signUp(), await arrive(headers)];
    const { email } = user.user;
    await browser.forgot(email, body);
    return { user, browser, email, ...(await mail.take(email)) };
  }

  it('sets the password, ends every session, signs nobody in, and says so by mail', async () => {
    const { user, browser, email, token } = await askForLink();
    expect((await user.ask('GET', '/session')).body.user).not.toBeNull();

    expect((await browser.reset(token)).body).toEqual({ email });

    for (const each of [user, browser])
      expect((await each.ask('GET', '/session')).body.user).toBeNull();
    expect(await browser.signIn(email, PASSWORD)).toBe(401);
    expect(await browser.signIn(email, NEW_PASSWORD)).toBe(200);
    const notice = await mail.take(email);
    expect(notice.subject).toBe('Your password for shop.example.test was reset');
    expect(notice.text).not.toContain(NEW_PASSWORD);
  });

  it('answers the same for an unknown email and a disabled account, and mails neither', async () => {
    const [known, disabled] = [await (await arrive()).signUp(), await (await arrive()).signUp()];
    await server.query((db) =>
      db
        .updateTable('accounts')
        .set({ disabledSince: '2030' })
        .where('id', '=', disabled.user.id)
        .execute(),
    );
    const emails = [newEmail(), disabled.user.email, known.user.email];
    const browser = await arrive();

    for (const email of emails) {
      const answers = [];
      for (let count = 0; count < 4; count += 1) answers.push(await browser.forgot(email));
      expect(answers.map(({ status, body }) => [status, body.code])).toEqual([
        ...Array(MAX_ATTEMPTS.resetByEmail).fill([202, undefined]),
        [429, 'too_many_attempts'],
      ]);
    }
    for (let count = 0; count < MAX_ATTEMPTS.resetByEmail; count += 1)
      await mail.take(known.user.email);
    await setTimeout(500);
    expect(mail.mails.filter(({ recipients }) => emails.includes(recipients[0]))).toEqual([]);
  });

  it('limits an email across networks and spellings, and a network across emails', async () => {
    const email = newEmail();
    for (const typed of [email, email.toUpperCase(), `\u200b${email}`])
      await (await arrive()).forgot(typed);
    expect((await (await arrive()).forgot(email)).status).toBe(429);

    const browser = await arrive();
    for (let count = 0; count < MAX_ATTEMPTS.resetByNetwork; count += 1) {
      expect((await browser.forgot(newEmail())).status).toBe(202);
    }
    expect((await browser.forgot(newEmail())).status).toBe(429);
  });

  it('builds the link from SITE_URL alone, and stores only a hash of its token', async () => {
    const forged = 'forged.example.test';
    const { link, token, text } = await askForLink({
      'x-forwarded-host': forged,
      origin: `https://${forged}`,
    });

    expect(link).toMatch(
      /^https:\/\/shop\.example\.test\/app\/account\/new-password#token=[\w-]{43}$/,
    );
    expect(text).not.toContain(forged);
    const stored = await server.query((db) => db.selectFrom('passwordLinks').selectAll().execute());
    expect(stored).not.toEqual([]);
    expect(JSON.stringify(stored)).not.toContain(token);
  });

  it('takes a link once, also from two requests at a time, and then no other link either', async () => {
    const { browser, email, token } = await askForLink();
    await browser.forgot(email);
    const second = await mail.take(email);

    const answers = await Promise.all([
      browser.reset(token),
      browser.reset(token, 'a third choice'),
    ]);

    expect(answers.map(({ status }) => status).sort()).toEqual([200, 410]);
    expect((await browser.reset(second.token)).body.code).toBe('invalid_link');
  });

  it('does not use a link up on a check, or on a password that is refused', async () => {
    const { browser, email, token } = await askForLink();
    expect((await browser.ask('POST', '/password/check', { token })).body).toEqual({ email });
    expect((await browser.reset(token, 'short')).body.fields).toEqual({ newPassword: 'too_short' });
    expect((await browser.reset(token, 'password1')).body.fields).toEqual({
      newPassword: 'guessable',
    });
    expect((await browser.reset(token)).status).toBe(200);
  });

  it('refuses a link after an hour, and after the password was changed in another way', async () => {
    const [late, changed] = [await askForLink(), await askForLink()];
    await changed.user.ask('PUT', '/password', {
      currentPassword: PASSWORD,
      newPassword: 'changed by hand',
    });
    expect((await changed.browser.reset(changed.token)).status).toBe(410);

    const after = async (minutes, password) => {
      const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + minutes * 60_000);
      return (await late.browser.reset(late.token, password).finally(() => clock.mockRestore()))
        .status;
    };
    expect([await after(59, 'password1'), await after(61)]).toEqual([422, 410]);
  });

  it.each([
    [
      'the page’s language',
      { 'accept-language': 'en' },
      { locale: 'de' },
      /^Setze dein Passwort für/,
    ],
    ['else the browser’s', { 'accept-language': 'fr, de-AT;q=0.8' }, { locale: '../x' }, /^Setze/],
    ['else the default', { 'accept-language': 'fr' }, { locale: 5 }, /^Reset your password for/],
  ])('writes in %s', async (_case, headers, body, subject) => {
    expect((await askForLink(headers, body)).subject).toMatch(subject);
  });

  it('wants the CSRF token', async () => {
    const { browser, email, token } = await askForLink();
    browser.csrfToken = '';
    expect([(await browser.forgot(email)).status, (await browser.reset(token)).status]).toEqual([
      403, 403,
    ]);
  });
});
