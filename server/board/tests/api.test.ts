import { countAttempt, MAX_ATTEMPTS, WINDOW_MS } from '../../accounts/attempts';
import { SESSION_MS } from '../../accounts/cookie';
import { ENGINES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor, newEmail, PASSWORD } from '../../accounts/tests/visitor';
import { createLog } from '../../log';
import { openDatabase } from '../database';
import { PAGE_SIZE } from '../links';

const LINKS = '/topics/react/links';
const link = (description) => ({ url: 'example.test/a', description });
const outcome = ({ status, body }) => `${status} ${body.code}`;
const travel = (ms) => jest.spyOn(Date, 'now').mockReturnValue(Date.now() + ms);

describe.each(ENGINES)('the API on %s', (_, createDatabase) => {
  let url, server, database, author;

  async function arrive(headers) {
    const visitor = createVisitor(server.api, headers);
    await visitor.ask('GET', '/session');
    return visitor;
  }
  const signIn = (visitor, email, password = PASSWORD) =>
    visitor.ask('POST', '/session', { email, password });
  const rowsOf = (table) => database.query((db) => db.selectFrom(table).selectAll().execute());

  beforeAll(async () => {
    url = await createDatabase();
    server = await serve(url);
    database = await openDatabase(url, createLog('silent'));
    author = await createVisitor(server.api).signUp();
  });

  afterAll(() => Promise.all([server.stop(), database.close()]));

  describe('links', () => {
    it('start with topics, made once however often the database is opened', async () => {
      const { body } = await author.ask('GET', '/topics');
      expect(body.map(({ slug }) => slug)).toEqual(['react', 'redux', 'testing', 'typescript']);
    });

    it('are public, keep their text as it is, and show no email', async () => {
      const description = `<b>'); drop table links; -- 🔩 שלום`;
      const saved = await author.ask('POST', LINKS, link(description));
      const { body } = await createVisitor(server.api).ask('GET', LINKS);

      expect(saved.status).toBe(201);
      expect(body.links[0]).toEqual(saved.body);
      expect(saved.body).toEqual({
        id: expect.any(Number),
        url: 'https://example.test/a',
        description,
        authorId: author.user.id,
        createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
      });
      expect(JSON.stringify(body)).not.toContain(author.user.email);
    });

    it('are saved once, however often and however fast they are sent', async () => {
      const answers = await Promise.all([1, 2, 3].map(() => author.ask('POST', LINKS, link('1×'))));

      expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
      expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
    });

    it('come in pages that a new link does not shift', async () => {
      const path = '/topics/redux/links';
      const names = Array.from({ length: 2 * PAGE_SIZE }, (_, index) => `No. ${index}`);
      for (const name of names) await author.ask('POST', path, link(name));

      const first = (await author.ask('GET', path)).body;
      await author.ask('POST', path, link('Late'));
      const second = (await author.ask('GET', `${path}?before=${first.next}`)).body;

      const seen = [...first.links, ...second.links].map(({ description }) => description);
      expect(seen).toEqual(names.toReversed());
      expect(second.next).toBeNull();
    });

    it('are deleted by their author only, and their id is not used again', async () => {
      const path = `/links/${(await author.ask('POST', LINKS, link('Doomed'))).body.id}`;
      const other = await createVisitor(server.api).signUp();

      expect(outcome(await (await arrive()).ask('DELETE', path))).toBe('401 unauthenticated');
      expect(outcome(await other.ask('DELETE', path))).toBe('403 not_author');
      expect((await author.ask('DELETE', path)).status).toBe(204);
      await author.ask('POST', LINKS, link('Next'));
      expect(outcome(await author.ask('DELETE', path))).toBe('404 link_not_found');
    });

    it('are refused with the fields that are wrong', async () => {
      const { status, body } = await author.ask('POST', LINKS, {
        url: 'javascript:alert(1)',
        description: 'a'.repeat(201),
      });
      expect(status).toBe(422);
      expect(body.fields).toEqual({ url: 'invalid', description: 'too_long' });
    });
  });

  it.each([
    ['404 topic_not_found', 'GET', '/topics/nothing/links'],
    ['404 topic_not_found', 'GET', '/topics/react%00/links'],
    ['404 topic_not_found', 'POST', '/topics/nothing/links', link('Lost')],
    ['400 invalid_cursor', 'GET', `${LINKS}?before=1.5`],
    ['400 invalid_cursor', 'GET', `${LINKS}?before=1&before=2`],
    ['404 link_not_found', 'DELETE', '/links/99999999999'],
    ['404 not_found', 'PUT', LINKS, {}],
    ['400 invalid_json', 'POST', LINKS, []],
    ['413 body_too_large', 'POST', LINKS, link('a'.repeat(17_000))],
    ['422 invalid_fields', 'POST', LINKS, link('a\0')],
    ['422 invalid_fields', 'POST', '/accounts', { email: 'a@example.test', password: 'short' }],
    ['422 invalid_fields', 'POST', '/session', { email: ['a@example.test'], password: {} }],
  ])('answers %s to %s %s', async (expected, ...request) => {
    expect(outcome(await author.ask(...request))).toBe(expected);
  });

  describe('accounts', () => {
    it('match an email whatever its case', async () => {
      await createVisitor(server.api).signUp('Éva@Example.test');
      const visitor = await arrive();
      const again = { email: 'ÉVA@example.TEST', password: 'another password' };

      expect(outcome(await visitor.ask('POST', '/accounts', again))).toBe('409 email_taken');
      expect((await signIn(visitor, again.email)).body.user.email).toBe('éva@example.test');
    });

    it('answer a wrong password and an unknown email alike', async () => {
      const visitor = await arrive();
      const wrong = await signIn(visitor, author.user.email, 'wrong');

      expect(outcome(wrong)).toBe('401 wrong_credentials');
      expect((await signIn(visitor, newEmail())).body).toEqual(wrong.body);
    });

    it('leave neither a password nor a token in the database', async () => {
      await createVisitor(server.api).signUp();
      const hashes = (await rowsOf('accounts')).map(({ passwordHash }) => passwordHash);

      expect(new Set(hashes).size).toBe(hashes.length);
      expect(hashes.join()).not.toContain(PASSWORD);
      expect(JSON.stringify(await rowsOf('sessions'))).not.toContain(author.cookie.split('=')[1]);
    });

    it('limit parallel guesses at one email, until the window ends', async () => {
      const { email } = (await createVisitor(server.api).signUp()).user;
      const visitor = await arrive();
      const guesses = await Promise.all(
        Array.from({ length: MAX_ATTEMPTS.email + 2 }, () => signIn(visitor, email, 'guess')),
      );
      expect(guesses.filter(({ status }) => status === 401)).toHaveLength(MAX_ATTEMPTS.email);

      const refused = await signIn(visitor, email.toUpperCase());
      expect(outcome(refused)).toBe('429 too_many_attempts');
      expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(800);

      travel(WINDOW_MS);
      expect((await signIn(visitor, email)).status).toBe(200);
    });

    it('count an email’s attempts afresh after a sign-in', async () => {
      const visitor = await createVisitor(server.api).signUp();
      const { email } = visitor.user;
      for (let n = 1; n < MAX_ATTEMPTS.email; n++)
        await countAttempt(database.query, 'email', email);

      expect((await signIn(visitor, email)).status).toBe(200);
      expect((await signIn(visitor, email)).status).toBe(200);
    });

    it('limit the attempts from one IP address, and only from that one', async () => {
      const ip = '192.0.2.1';
      const visitor = await arrive({ 'x-forwarded-for': ip });
      for (let n = 0; n < MAX_ATTEMPTS.ip; n++) await countAttempt(database.query, 'ip', ip);

      expect((await signIn(visitor, author.user.email)).status).toBe(429);
      expect((await visitor.ask('POST', '/accounts', {})).status).toBe(429);
      expect((await signIn(await arrive(), author.user.email)).status).toBe(200);
    });
  });

  describe('sessions', () => {
    const userOf = async (cookie) => (await arrive({ cookie })).user;

    it('get a new token on sign-in, and end on the server on sign-out', async () => {
      const visitor = await arrive();
      const before = visitor.cookie;
      await signIn(visitor, author.user.email);
      const during = visitor.cookie;

      expect(await userOf(before)).toBeNull();
      expect(await userOf(during)).toEqual(author.user);
      await visitor.ask('DELETE', '/session');
      expect(await userOf(during)).toBeNull();
    });

    it('expire', async () => {
      travel(SESSION_MS);
      expect(outcome(await author.ask('POST', LINKS, link('Late')))).toBe('401 unauthenticated');
    });

    it.each([
      ['POST', LINKS],
      ['DELETE', '/links/1'],
      ['POST', '/accounts'],
      ['POST', '/session'],
      ['DELETE', '/session'],
    ])('need their own CSRF token for %s %s', async (method, path) => {
      for (const token of ['', (await arrive()).csrfToken]) {
        const answer = await author.ask(method, path, link('Forged'), { 'x-csrf-token': token });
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
