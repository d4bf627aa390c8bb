import path from 'node:path';
import express from 'express';
import ts from 'typescript';
import { ROOT } from '../../internals/paths';
import { scratchFolder } from '../../internals/testing/scratch';
import { git } from '../../internals/trim/commands';
import { leftOutOfBlank } from '../../internals/trim/flags';
import { MOCK_SESSION } from '../../internals/trim/parts';
import { removeParts } from '../../internals/trim/removeParts';
import { createApi } from '../../server/api';
import { addressOf, listen } from '../../server/listen';
import { deriveProject } from '../template';
import { manifestOf } from '../upgrade/base';
import { nextTemplate } from '../upgrade/nextTemplate';
import { BACK_END, noteFittedBackEnd } from '../upgrade/signIn';

// Packing the toolchain takes seconds, and has no bearing on the parts.
jest.mock('../toolchain', () => ({
  ...jest.requireActual('../toolchain'),
  withPackage: (tree) => tree,
}));
jest.mock('../place', () => ({ fitToPlace: (tree) => tree }));

const created = (...parts) => deriveProject('shop', leftOutOfBlank({ with: parts }));
const [blank, signIn, accounts] = [created(), created('sign-in'), created('accounts')];

/** Which of sign-in, its mock and accounts a project has. */
const partsOf = (tree) =>
  Object.entries({ 'sign-in': BACK_END, mock: MOCK_SESSION, accounts: 'server/accounts/index.ts' })
    .filter(([, file]) => tree.has(file))
    .map(([name]) => name)
    .join(' ');

function repository(files) {
  const root = scratchFolder(files);
  git(root, ['init']);
  git(root, ['add', '--all']);
  git(root, ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Start']);
  return root;
}

describe('a project with sign-in', () => {
  it('has the mock only if it lacks accounts', () => {
    expect([blank, signIn, accounts].map(partsOf)).toEqual([
      '',
      'sign-in mock',
      'sign-in accounts',
    ]);
    expect(String(signIn.get('server/api/index.ts'))).toMatch(/{ mockSession }.* mockSession,/s);
  });

  it('has nothing of sign-up, the password page or the database', () => {
    const code = [...signIn].filter(([file]) => /^(app|server)\//.test(file));
    const ofAccounts = /createAccount|PASSWORD_PATH|changePassword|@accounts|kysely/;
    expect(code.filter(([, text]) => ofAccounts.test(text)).map(([file]) => file)).toEqual([]);
  });

  it('is what cleaning leaves of the examples', () => {
    const cleaned = removeParts(deriveProject('shop', []), leftOutOfBlank({ with: ['sign-in'] }));
    expect(cleaned).toEqual(signIn);
  });
});

describe('an upgrade', () => {
  const folder = repository({ 'package.json': '{}' });

  /** A template that knows its parts only by these names, as an earlier release's does. */
  const listing = (...without) =>
    new Map([['package.json', Buffer.from(JSON.stringify({ bedplate: { without } }))]]);

  function upgraded(madeWith, files, wanted = [], manifest = manifestOf(files)) {
    const base = { commit: 'HEAD', name: 'shop', madeWith, files };
    return nextTemplate({ folder }, base, manifest, { wanted, isEjected: false });
  }

  it.each([
    ['a blank project of 0.2', '0.2.0', listing('example'), [], ''],
    ['the examples of 0.2', '0.2.0', listing(), [], 'sign-in accounts'],
    ['a blank project of 0.3', '0.3.0', listing('accounts', 'example'), [], ''],
    ['it, when asked', '0.3.0', listing('accounts', 'example'), ['sign-in'], 'sign-in mock'],
    ['accounts of 0.3', '0.3.0', listing('example'), [], 'sign-in accounts'],
    ['a blank project', '0.4.0', blank, [], ''],
    ['sign-in', '0.4.0', signIn, [], 'sign-in mock'],
    [
      'sign-in, when asked for accounts',
      '0.4.0',
      signIn,
      ['accounts', 'sign-in'],
      'sign-in accounts',
    ],
  ])('gives the right parts to %s', (_, madeWith, files, wanted, expected) => {
    expect(partsOf(upgraded(madeWith, files, wanted))).toBe(expected);
  });

  it.each([
    ['sign-in', 'sign-in mock'],
    ['accounts', 'sign-in accounts'],
  ])('adds %s once its name is deleted from the list', (name, expected) => {
    const without = manifestOf(blank).bedplate.without.filter((part) => part !== name);
    expect(partsOf(upgraded('0.4.0', blank, [], { bedplate: { without } }))).toBe(expected);
  });

  it('gives a migrated project no sign-in', () => {
    const migrated = { moved: {}, kept: [] };
    const manifest = { bedplate: { without: ['accounts', 'example'], migrated } };
    expect(partsOf(upgraded('0.3.0', listing(), [], manifest))).toBe('');
  });

  it('to accounts tells whoever has fitted backEnd.ts how to restore it, and nobody else', () => {
    const notes = (text, files) =>
      noteFittedBackEnd(repository({ [BACK_END]: text }), signIn, { commit: 'abc', files });

    expect(notes('mine', accounts)).toEqual([expect.stringContaining(`abc -- ${BACK_END}`)]);
    expect(notes('mine', signIn)).toEqual([]);
    expect(notes(signIn.get(BACK_END), accounts)).toEqual([]);
  });
});

describe('the mock', () => {
  let server;
  afterEach(() => new Promise((resolve) => server.close(resolve)));

  async function serve(isDevelopment) {
    const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    const code = ts.transpile(String(signIn.get(MOCK_SESSION)), options);
    const load = (name) =>
      jest.requireActual(name.startsWith('.') ? path.join(ROOT, 'server/api', name) : name);
    const exports = {};
    new Function('exports', 'require', code)(exports, load);

    const api = await createApi({ log: { warn() {} }, isDevelopment }, [exports.mockSession]);
    server = await listen(express().use(api.router), { host: 'localhost', port: 0 });
    let cookie = '';
    return async (method, body = undefined) => {
      const response = await fetch(`${addressOf(server, 'localhost')}/session`, {
        method,
        headers: { 'Content-Type': 'application/json', Cookie: cookie },
        body: JSON.stringify(body),
      });
      cookie = response.headers.get('Set-Cookie')?.split(';')[0] ?? cookie;
      return response.json();
    };
  }

  const CREDENTIALS = { email: 'zoë@example.test', password: 'any' };

  it('signs anyone in and out in development', async () => {
    const ask = await serve(true);
    expect(await ask('POST', {})).toMatchObject({ fields: { email: 'required' } });
    await ask('POST', CREDENTIALS);
    expect(await ask('GET')).toMatchObject({ user: { email: CREDENTIALS.email } });
    await ask('DELETE');
    expect(await ask('GET')).toMatchObject({ user: null });
  });

  it('lets nobody in in production', async () => {
    const ask = await serve(false);
    expect(await ask('POST', CREDENTIALS)).toMatchObject({ code: 'no_api' });
    expect(await ask('GET')).toMatchObject({ code: 'no_api' });
  });
});
