import crypto from 'node:crypto';
import timers from 'node:timers/promises';
import { runScript } from 'testing/processes';
import { connectDatabase } from '../../database';
import { createLog } from '../../log';
import { countAttempt, keyOf, MAX_ATTEMPTS, WINDOW_MS } from '../attempts';
import { resetPassword } from '../changePassword';
import { SESSION_MS } from '../cookie';
import { networkOf } from '../network';
import { hashPassword } from '../passwords';
import { TURN_MS } from '../signInLimit';
import { accountTables } from '../tables';
import { ENGINES } from './databases';
import { serve } from './serve';
import { createVisitor, newEmail, PASSWORD } from './visitor';

const outcome = ({ status, body }) => `${status} ${body.code}`;
const tokenOf = ({ cookie }) => /session[^=]*=([\w-]{43})/.exec(cookie)[1];
const travel = (ms) => jest.spyOn(Date, 'now').mockReturnValue(Date.now() + ms);

describe.each(ENGINES)('on %s', (_, createDatabase) => {
  let url, server, query, close, owner;

  async function arrive(headers) {
    const visitor = createVisitor(server.api, headers);
    await visitor.ask('GET', '/session');
    return visitor;
  }
  const signIn = (visitor, email, password = PASSWORD) =>
    visitor.ask('POST', '/session', { email, password });
  const userOf = async (cookie) => (await arrive({ cookie })).user;
  async function useUp(kind, value, count = MAX_ATTEMPTS[kind]) {
    await countAttempt(query, kind, value);
    await query((db) =>
      db.updateTable('attempts').set({ count }).where('key', '=', keyOf(kind, value)).execute(),
    );
  }
  const rowsOf = (table) => query((db) => db.selectFrom(table).selectAll().execute());

  beforeAll(async () => {
    url = await createDatabase();
    server = await serve(url);
    const context = { settings: { databaseUrl: url }, log: createLog('silent') };
    ({ query, close } = await connectDatabase(context, accountTables));
    owner = await createVisitor(server.api).signUp();
  });

  afterAll(() => Promise.all([server.stop(), close()]));

  describe('accounts', () => {
    it('match an email whatever its case', async () => {
      await createVisitor(server.api).signUp('Éva@Example.test');
      const visitor = await arrive();
      const again = { email: 'ÉVA@example.TEST', password: 'another password' };

      expect(outcome(await visitor.ask('POST', '/accounts', again))).toBe('409 email_taken');
      expect((await signIn(visitor, again.email)).body.user.email).toBe('éva@example.test');
    });

    it.each([
      ['zero@example.test\u200b', 'zero@example.test'],
      ['ｗｉｄｅ＠example．test', 'wide@example.test'],
      ['\u202aso\u00adft@example.test\u202c', 'soft@example.test'],
      ['İpek@example.test', 'ipek@example.test'],
    ])('made as %j sign in as it reads, and as it was typed', async (typed, email) => {
      expect((await createVisitor(server.api).signUp(typed)).user.email).toBe(email);
      for (const each of [email, typed]) {
        expect((await signIn(await arrive(), each)).status).toBe(200);
      }
    });

    it('sign in with an email that an earlier release took, even beside its clean twin', async () => {
      const emails = ['old@example.test', 'old@example.test\u200b', 'old@example.test,'];
      const rowFor = async (email) => ({ email, passwordHash: await hashPassword('password') });
      const rows = await Promise.all(emails.map(rowFor));
      await query((db) => db.insertInto('accounts').values(rows).execute());

      for (const email of emails) {
        expect((await signIn(await arrive(), email, 'password')).body.user.email).toBe(email);
      }
    });

    it.each([
      ['guessable', 'password'],
      ['guessable', 'Ｐassword1 '],
      ['guessable', '12345678'],
      ['guessable', '87654321'],
      ['guessable', 'xyzxyzxyz'],
      ['same_as_email', 'First.Last@example.test'],
      ['same_as_email', 'first.last'],
    ])('refuse a new password as %s: %s', async (problem, password) => {
      const body = { email: 'first.last@example.test', password };
      const answer = await (await arrive()).ask('POST', '/accounts', body);
      expect([answer.status, answer.body.fields]).toEqual([422, { password: problem }]);
    });

    it('answer a wrong password and an unknown email alike', async () => {
      const visitor = await arrive();
      const wrong = await signIn(visitor, owner.user.email, 'wrong');

      expect(outcome(wrong)).toBe('401 wrong_credentials');
      expect((await signIn(visitor, newEmail())).body).toEqual(wrong.body);
    });

    it('leave neither a password nor a token in the database', async () => {
      await createVisitor(server.api).signUp();
      const hashes = (await rowsOf('accounts')).map(({ passwordHash }) => passwordHash);

      expect(new Set(hashes).size).toBe(hashes.length);
      expect(hashes.join()).not.toContain(PASSWORD);
      expect(JSON.stringify(await rowsOf('sessions'))).not.toContain(tokenOf(owner));
    });

    it.each([
      ['/accounts', { email: 'a@example.test', password: 'short' }],
      ['/session', { email: ['a@example.test'], password: {} }],
    ])('are checked at %s', async (path, body) => {
      expect(outcome(await owner.ask('POST', path, body))).toBe('422 invalid_fields');
    });
  });

  describe('the sign-in limit', () => {
    const from = (ip) => arrive({ 'x-forwarded-for': ip });
    const statuses = (answers) => answers.map(({ status }) => status).sort();
    const times = (count, work) => Promise.all(Array.from({ length: count }, (_, n) => work(n)));

    beforeEach(() => {
      jest.spyOn(timers, 'setTimeout').mockResolvedValue(undefined);
    });

    it('stops a guesser until the window ends, and lets the owner in, on a new device too', async () => {
      const known = await createVisitor(server.api).signUp();
      const { email } = known.user;
      await known.ask('DELETE', '/session');
      const guesser = await arrive();

      await useUp('email', email, MAX_ATTEMPTS.email - 4);
      const guesses = await times(4, () => signIn(guesser, email, 'guess'));
      expect(statuses(guesses)).toEqual([401, 401, 401, 401]);
      const refused = await times(3, () => signIn(guesser, `${email.toUpperCase()}\u200b`));
      expect(refused.map(outcome)).toEqual(Array(3).fill('429 too_many_attempts'));
      expect(Number(refused[0].headers.get('retry-after'))).toBeGreaterThan(800);

      expect((await signIn(known, email)).status).toBe(200);
      expect((await signIn(await from('192.0.2.7'), email)).status).toBe(200);
      expect((await signIn(guesser, email)).status).toBe(429);
      travel(WINDOW_MS);
      expect((await signIn(guesser, email)).status).toBe(200);
    });

    it('gives many addresses one guess a turn between them', async () => {
      const { email } = (await createVisitor(server.api).signUp()).user;
      await useUp('email', email);
      jest.spyOn(Date, 'now').mockReturnValue(Math.ceil(Date.now() / TURN_MS) * TURN_MS);
      const guesses = await times(12, async (n) =>
        signIn(await from(`198.51.100.${n}`), email, 'guess'),
      );
      expect(statuses(guesses)).toEqual([401, 401, 401, ...Array(9).fill(429)]);
      expect(new Set(timers.setTimeout.mock.calls.flat())).toEqual(
        new Set([0, TURN_MS, 2 * TURN_MS]),
      );

      travel(TURN_MS);
      expect((await signIn(await from('192.0.2.8'), email)).status).toBe(200);
    });

    it('limits whoever has a known device’s cookie too', async () => {
      const thief = await createVisitor(server.api, { 'x-forwarded-for': '192.0.2.9' }).signUp();
      await Promise.all([useUp('device', thief.user.email), useUp('ip', '192.0.2.9')]);
      expect((await signIn(thief, thief.user.email)).status).toBe(429);
    });

    it('counts one network’s attempts, even when the clock is set back', async () => {
      travel(100 * WINDOW_MS);
      await useUp('ip', networkOf({ ip: '2001:db8::1' }));
      jest.restoreAllMocks();
      const visitor = await from('2001:db8:0:ff::2');

      const refused = await signIn(visitor, owner.user.email);
      expect([refused.status, refused.body.retryAfter <= WINDOW_MS / 1000]).toEqual([429, true]);
      expect((await visitor.ask('POST', '/accounts', {})).status).toBe(429);
      expect((await signIn(await from('2001:db8:0:100::1'), owner.user.email)).status).toBe(200);
    });
  });

  describe('a password', () => {
    const NEW = 'battery staple';
    const change = (visitor, currentPassword, newPassword = NEW) =>
      visitor.ask('PUT', '/password', { currentPassword, newPassword });

    it('is changed by its owner, who alone stays signed in, under a new cookie', async () => {
      const [here, elsewhere] = [await createVisitor(server.api).signUp(), await arrive()];
      const { user, cookie: copy } = here;
      await signIn(elsewhere, user.email);

      expect((await change(here, PASSWORD)).body.user).toEqual(user);
      expect(await userOf(copy)).toBeNull();
      expect((await change(here, NEW, 'iloveyou')).body.fields).toEqual({
        newPassword: 'guessable',
      });
      expect(await userOf(here.cookie)).toEqual(user);
      expect(await userOf(owner.cookie)).toEqual(owner.user);
      expect(outcome(await change(elsewhere, NEW))).toBe('401 unauthenticated');
      expect((await signIn(elsewhere, user.email)).status).toBe(401);
      expect((await signIn(elsewhere, user.email, NEW)).status).toBe(200);
    });

    it('stays when the current one is wrong or the new one short, and cannot be guessed', async () => {
      const visitor = await createVisitor(server.api).signUp();
      const wrong = await change(visitor, 'guess');
      expect([outcome(wrong), wrong.body.fields]).toEqual([
        '422 invalid_fields',
        { currentPassword: 'wrong' },
      ]);
      expect((await change(visitor, PASSWORD, 'short')).body.fields).toEqual({
        newPassword: 'too_short',
      });

      await useUp('passwordChange', visitor.user.email);
      expect(outcome(await change(visitor, PASSWORD))).toBe('429 too_many_attempts');
      expect((await signIn(visitor, visitor.user.email)).status).toBe(200);
    });

    it('signs nobody in who was waiting with the old one while it changed', async () => {
      const { email } = (await createVisitor(server.api).signUp()).user;
      const visitor = await arrive();
      const { scrypt } = crypto;
      jest.spyOn(crypto, 'scrypt').mockImplementationOnce((...values) => {
        void resetPassword(query, email, NEW).then(() => scrypt(...values));
      });
      expect(outcome(await signIn(visitor, email))).toBe('401 wrong_credentials');
    });

    it('is reset by the operator, which ends every session and lifts the limits', async () => {
      const before = await createVisitor(server.api).signUp();
      const { email } = before.user;
      await useUp('email', email);
      const reset = (...args) =>
        runScript('server/accounts/resetPassword.ts', { args, env: { DATABASE_URL: url } });

      const password = /password: (\S+)/.exec((await reset(email.toUpperCase())).stdout)[1];
      expect(await userOf(before.cookie)).toBeNull();
      await expect(countAttempt(query, 'email', email)).resolves.toBeUndefined();
      expect((await signIn(await arrive(), email, password)).status).toBe(200);
      await expect(resetPassword(query, 'no@example.test', NEW)).rejects.toThrow('no account');
    });
  });

  describe('sessions', () => {
    it('get a new token on sign-in, and end on the server on sign-out', async () => {
      const visitor = await arrive();
      const before = visitor.cookie;
      await signIn(visitor, owner.user.email);
      const during = visitor.cookie;

      expect(await userOf(before)).toBeNull();
      expect(await userOf(during)).toEqual(owner.user);
      await visitor.ask('DELETE', '/session');
      expect(await userOf(during)).toBeNull();
    });

    it('of two projects on one host leave each other alone', async () => {
      const other = await serve(await createDatabase());
      const browser = await createVisitor(server.api).signUp();
      const userAt = async ({ api }) =>
        (await Object.assign(browser, { api }).ask('GET', '/session')).body.user;
      const first = browser.user;

      expect(await userAt(other)).toBeNull();
      const second = (await browser.signUp()).user;
      expect([await userAt(server), await userAt(other)]).toEqual([first, second]);
      await browser.ask('DELETE', '/session');
      expect([await userAt(other), await userAt(server)]).toEqual([null, first]);
      await other.stop();
    });

    it('keep the plain name on a site without a port, and honour it on any', async () => {
      const { headers } = await createVisitor(server.api, { 'x-forwarded-host': 'shop.test' }).ask(
        'GET',
        '/session',
      );
      expect(headers.get('set-cookie')).toMatch(/^session=/);

      const before = await createVisitor(server.api).signUp();
      const cookie = `session=${tokenOf(before)}; session_others=${'b'.repeat(43)}`;
      const browser = Object.assign(createVisitor(server.api), { cookie });
      expect((await browser.ask('GET', '/session')).body.user).toEqual(before.user);
      await browser.ask('DELETE', '/session');
      expect(await userOf(cookie)).toBeNull();
    });

    it('expire', async () => {
      travel(SESSION_MS);
      expect(await userOf(owner.cookie)).toBeNull();
    });

    it.each([
      ['PUT', '/password'],
      ['POST', '/accounts'],
      ['POST', '/session'],
      ['DELETE', '/session'],
    ])('need their own CSRF token for %s %s', async (method, path) => {
      for (const token of ['', (await arrive()).csrfToken]) {
        const answer = await owner.ask(method, path, {}, { 'x-csrf-token': token });
        expect(outcome(answer)).toBe('403 invalid_csrf_token');
      }
    });

    it('use a guarded cookie on the API’s own path, Secure behind HTTPS', async () => {
      const mounted = await serve(url, { mount: '/site/api' });
      const greet = (headers) => createVisitor(mounted.api, headers).ask('GET', '/session');
      const [plain, secure] = [await greet(), await greet({ 'x-forwarded-proto': 'https' })];
      await mounted.stop();

      expect(plain.headers.get('set-cookie')).toMatch(/Path=\/site\/api;.*HttpOnly; SameSite=Lax$/);
      expect(secure.headers.get('set-cookie')).toContain('; Secure');
      expect(plain.headers.get('cache-control')).toBe('no-store');
    });
  });
});

it('takes no password on the command line of reset-password', async () => {
  const args = ['ada@example.test', 'a password'];
  await expect(
    runScript('server/accounts/resetPassword.ts', { args, env: { DATABASE_URL: 'file::memory:' } }),
  ).rejects.toThrow('Give one email and nothing else');
});
