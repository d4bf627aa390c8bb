import { runScript } from 'testing/processes';
import { connect, run } from '../../database/tests/connect';
import { hashPassword } from '../passwords';
import { hashOf } from '../sessions';
import { accountTables } from '../tables';
import { ENGINES } from './databases';
import { mailSettings, startMailServer } from './mailServer';
import { serve } from './serve';
import { createVisitor, newEmail, PASSWORD } from './visitor';

const PATH = '/admin/accounts';

describe.each(ENGINES)('admins on %s', (_engine, newDatabase) => {
  let mail;
  let server;
  let url;

  beforeAll(async () => {
    mail = await startMailServer();
  });
  afterAll(() => mail.stop());
  afterEach(() => server.stop());

  async function start(settings = {}) {
    url = await newDatabase();
    server = await serve(url, { settings: { ...mailSettings(mail), ...settings } });
  }

  async function signUp(role = 'user', email = undefined) {
    const user = await createVisitor(server.api).signUp(email);
    await server.setRole(user, role);
    const change = (other, values) =>
      user.ask('PUT', `${PATH}/${other.id}`, { role: 'user', ...values });
    return Object.assign(user, { id: user.user.id, change });
  }

  async function post(path, body) {
    const visitor = createVisitor(server.api);
    await visitor.ask('GET', '/session');
    return { ...(await visitor.ask('POST', path, body)), ask: visitor.ask };
  }

  const makeAdmin = async (...args) =>
    (await runScript('server/accounts/makeAdmin.ts', { args, env: { DATABASE_URL: url } })).stdout;

  it('a command makes the first one in an empty database, though sign-up is closed', async () => {
    url = await newDatabase();
    const [, password] = /Password: (\S+)/.exec(await makeAdmin('First@Example.test'));
    server = await serve(url, { settings: { isSignUpClosed: true } });

    const { body } = await post('/session', { email: 'first@example.test', password });
    expect(body).toMatchObject({ user: { isAdmin: true }, offers: { isSignUpClosed: true } });
    const refused = await post('/accounts', { email: newEmail(), password: PASSWORD });
    expect([refused.status, refused.body.code]).toEqual([403, 'sign_up_closed']);
  });

  it('the command promotes an account that exists, and refuses what is no email', async () => {
    await start();
    const user = await signUp();
    expect(await makeAdmin(user.user.email)).toContain('with the password that it had');
    expect((await user.ask('GET', PATH)).status).toBe(200);
    await server.query((db) => db.updateTable('accounts').set({ disabledSince: '2030' }).execute());
    expect(await makeAdmin(user.user.email)).toContain('was disabled, and is enabled again');
    await expect(makeAdmin('a,b@example.test')).rejects.toThrow('is not a valid email');
  });

  it('a database from before roles keeps its users signed in, beside a role column of its own', async () => {
    url = await newDatabase();
    const migrations = (engine) => ({
      '001-tables': accountTables.migrations(engine)['001-tables'],
    });
    const { query } = await connect(url, { ...accountTables, migrations });
    const token = 'a'.repeat(43);
    await run(
      query,
      `alter table accounts add column role text;
       insert into accounts (email, password_hash, role) values ('early@example.test', '${await hashPassword(PASSWORD)}', 'admin');
       insert into sessions values ('${hashOf(token)}', 1, '2999-01-01T00:00:00.000Z')`,
    );
    server = await serve(url);

    const early = Object.assign(createVisitor(server.api), { cookie: `session=${token}` });
    const user = { id: 1, email: 'early@example.test' };
    expect((await early.ask('GET', '/session')).body.user).toEqual(user);
    expect((await post('/session', { ...user, password: PASSWORD })).status).toBe(200);
  });

  it('only they reach the accounts, and a new role counts from the next request', async () => {
    await start();
    const [admin, user] = [await signUp('admin'), await signUp()];
    const own = `${PATH}/${user.user.id}`;
    const statusesOf = async ({ ask }) =>
      [
        await ask('GET', PATH),
        await ask('GET', own),
        await ask('POST', PATH, { email: newEmail(), role: 'admin' }),
        await ask('PUT', own, { role: 'admin' }),
      ].map(({ status }) => status);

    expect(await statusesOf(createVisitor(server.api))).toEqual([401, 401, 401, 401]);
    expect(await statusesOf(user)).toEqual([403, 403, 403, 403]);
    await admin.change(user, { role: 'admin' });
    expect(await statusesOf(user)).toEqual([200, 200, 201, 200]);
    await admin.change(user, { role: 'user' });
    expect(await statusesOf(user)).toEqual([403, 403, 403, 403]);

    const forged = await post('/accounts', {
      email: newEmail(),
      password: PASSWORD,
      isAdmin: true,
      siteRole: 'admin',
    });
    expect((await forged.ask('GET', PATH)).status).toBe(403);
    expect((await admin.ask('PUT', own, { role: 'admin' }, { 'x-csrf-token': '' })).status).toBe(
      403,
    );
    expect((await admin.ask('PUT', own, { role: 'root' })).body.fields).toEqual({
      role: 'invalid',
    });
    for (const id of ['0', '999', 'x']) {
      expect((await admin.ask('PUT', `${PATH}/${id}`, { role: 'user' })).status).toBe(404);
    }
  });

  it('lists, sorts, filters and pages the accounts, without their hashes', async () => {
    await start();
    const admin = await signUp('admin', 'z_z@example.test');
    const others = Array.from({ length: 21 }, (_, n) => ({
      email: `u${10 + n}@example.test`,
      passwordHash: '',
    }));
    await server.query((db) => db.insertInto('accounts').values(others).execute());
    const list = async (search) => (await admin.ask('GET', `${PATH}?${search}`)).body;

    expect(await list('')).toMatchObject({ total: 22, hasNext: true, items: { length: 20 } });
    expect(await list('sort=email&page=2')).toMatchObject({
      hasNext: false,
      items: [{ email: 'u30@example.test', status: 'invited' }, { role: 'admin' }],
    });
    expect((await list('sort=role')).items[0].role).toBe('admin');
    expect((await list('q=_Z')).items).toEqual([
      {
        id: 1,
        email: 'z_z@example.test',
        role: 'admin',
        isDisabled: false,
        locale: null,
        status: 'active',
      },
    ]);
    expect((await list('q=%25')).total).toBe(0);
  });

  it('invites by mail, again if need be, but never over an account that is in use', async () => {
    await start();
    const admin = await signUp('admin');
    const email = newEmail();
    const invite = (values) => admin.ask('POST', PATH, { email, role: 'user', ...values });

    expect((await invite()).body).toMatchObject({ email, status: 'invited' });
    const first = await mail.take(email);
    expect(first.subject).toBe('You are invited to shop.example.test');
    expect((await post('/session', { email, password: PASSWORD })).status).toBe(401);
    expect((await post('/accounts', { email, password: PASSWORD })).status).toBe(409);

    await invite({ role: 'admin', locale: 'de' });
    const { subject, token } = await mail.take(email);
    expect(subject).toBe('Du bist zu shop.example.test eingeladen');
    expect((await post('/password/check', { token: first.token })).status).toBe(410);
    await post('/password/reset', { token, newPassword: PASSWORD });
    expect((await invite()).body.code).toBe('email_taken');
    expect((await post('/session', { email, password: PASSWORD })).body.user.isAdmin).toBe(true);
    expect((await invite({ email: 'a@example.test,b@example.test' })).status).toBe(422);
  });

  it('disabling ends an account’s sessions and links for good, and enabling lets it sign in', async () => {
    await start();
    const [admin, user] = [await signUp('admin'), await signUp()];
    const { email } = user.user;
    await post('/password/forgot', { email });
    const { token } = await mail.take(email);

    expect((await admin.change(user, { isDisabled: true })).body.status).toBe('disabled');
    expect((await user.ask('GET', '/session')).body.user).toBeNull();
    expect((await post('/session', { email, password: PASSWORD })).body.code).toBe(
      'account_disabled',
    );
    expect((await post('/session', { email, password: 'a wrong guess' })).body.code).toBe(
      'wrong_credentials',
    );

    await admin.change(user, { isDisabled: false });
    expect((await user.ask('GET', '/session')).body.user).toBeNull();
    expect((await post('/password/reset', { token, newPassword: 'another staple' })).status).toBe(
      410,
    );
    expect((await post('/session', { email, password: PASSWORD })).status).toBe(200);
  });

  it('the last one stays, also beside one who is only invited, and when two remove each other', async () => {
    await start();
    const [first, second] = [await signUp('admin'), await signUp()];
    await first.ask('POST', PATH, { email: newEmail(), role: 'admin' });
    for (const values of [{ role: 'user' }, { role: 'admin', isDisabled: true }]) {
      const { status, body } = await first.change(first, values);
      expect([status, body.code]).toEqual([409, 'last_admin']);
    }

    for (let round = 0; round < 10; round += 1) {
      for (const each of [first, second]) await server.setRole(each, 'admin');
      const answers = await Promise.all([first.change(second), second.change(first)]);
      expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    }
  });
});
