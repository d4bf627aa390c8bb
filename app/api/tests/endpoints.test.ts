import { builtIn, django, jsonServer, jsonServer1 } from 'shared/backEnd/adapters';
import * as rule from 'shared/fields';
import { applyRules } from 'shared/validation';
import { mockNetwork } from 'testing/network';
import { restEndpoints } from '../endpoints';
import send, { urlOf } from '../send';

const { optional } = rule;

function petsIn(backEnd) {
  const rules = {
    name: rule.text(),
    bornOn: optional(rule.date()),
    seenAt: optional(rule.datetime()),
    price: optional(rule.money()),
    isTame: rule.boolean(),
    notes: optional(rule.multiline()),
    ownerId: optional(rule.reference({ path: '/owners', title: 'fullName', backEnd })),
  };
  const api = restEndpoints({ path: '/pets', rules, backEnd });
  /** As the form gives them. */
  const valuesOf = (row, changes) =>
    applyRules(rules, { ...row, isTame: row.isTame ?? undefined, ...changes }).values;
  return { ...api, valuesOf, edit: (row, changes) => api.update(row, valuesOf(row, changes)) };
}

/** Resolves to the result, and to the request as it went out. */
async function exchange(endpoint, body, status = 200, headers = {}) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const requests = mockNetwork(() => ({ status, headers, body: text }));
  const result = await send(endpoint);
  const [{ url, options }] = requests;
  return { ...result, line: `${options.method} ${url.pathname}`, options };
}

const read = async (api, json) => (await exchange(api.get('1'), json)).answer;

describe('an adapter', () => {
  it.each([
    [builtIn, '/api/pets?ownerId=5&sort=-bornOn&q=a+b', 'PUT /pets/7'],
    [jsonServer, '/api/pets?ownerId=5&_sort=bornOn&_order=desc&q=a+b', 'PATCH /pets/7'],
    [jsonServer1, '/api/pets?ownerId=5&_sort=-bornOn', 'PATCH /pets/7'],
    [django, '/api/pets/?owner=5&ordering=-born_on&search=a+b', 'PATCH /pets/7/'],
  ])('spells a list and an edit: %#', (adapter, list, update) => {
    const api = petsIn(adapter);
    const query = { page: 1, q: 'a b', sort: '-bornOn', filters: { ownerId: '5' } };
    const { method, path } = api.edit({ id: 7 }, {});
    expect([urlOf(api.list(query, {})), `${method} ${path}`]).toEqual([list, update]);
  });

  it('converts names, and values that come as another type', async () => {
    const sent = {
      id: 1,
      name: 'Rex',
      born_on: '2020-01-31T00:00:00.000000Z',
      seen_at: '2030-01-31 12:30:00',
      price: '12.50',
      is_tame: 1,
      notes: {},
      owner: 5,
    };
    expect(await read(petsIn(django), sent)).toMatchObject({
      bornOn: '2020-01-31',
      seenAt: '2030-01-31T12:30:00Z',
      price: 12.5,
      isTame: true,
      notes: null,
      ownerId: 5,
      owner: null,
    });
  });

  it('takes a related row’s name from where it is embedded, and sends its id back', async () => {
    const api = petsIn({ ...django, update: 'PUT' });
    const row = await read(api, { id: 1, name: 'Rex', owner: { id: 5, full_name: 'Kennel' } });
    expect(row).toMatchObject({ ownerId: 5, owner: { id: 5, name: 'Kennel' } });
    expect(api.edit(row, {}).body).toEqual({ id: 1, name: 'Rex', owner: 5 });
  });

  it('puts the back end’s field errors under our names', async () => {
    const api = petsIn(django);
    const { failure } = await exchange(
      api.create(api.valuesOf({}), 'key'),
      { owner: ['Gone.'] },
      400,
    );
    expect(failure).toMatchObject({
      fields: { ownerId: 'invalid' },
      fieldDetails: { ownerId: 'Gone.' },
    });
  });
});

it.each([
  ['Pet deleted', true],
  ['<!doctype html>', false],
])('a deletion that is answered with %j has succeeded: %s', async (text, ok) => {
  expect(await exchange(petsIn(django).remove('1'), text)).toMatchObject({ ok });
});

describe('a refusal', () => {
  const api = petsIn(django);

  it.each([
    [api.remove('1'), 409, 'in_use'],
    [api.create(api.valuesOf({}), 'key'), 409, 'duplicate'],
    [api.edit({ id: 1 }, {}), 409, 'conflict'],
    [api.get('nope'), 422, 'not_found'],
  ])('means what it can mean for its request: %#', async (endpoint, status, code) => {
    const { failure } = await exchange(endpoint, { detail: 'No.' }, status);
    expect(failure).toEqual({ code, detail: 'No.' });
  });

  it('of the path names the prefix under npm start', async () => {
    jest.replaceProperty(process.env, 'NODE_ENV', 'development');
    const { failure } = await exchange(api.list({ q: '', sort: '' }, {}), 'Not Found', 404);
    expect(failure.detail).toContain('API_PROXY_PREFIX');
  });
});

it('a form’s body is sent as it is, as OAuth 2 wants it', async () => {
  const body = new URLSearchParams({ username: 'a&b' });
  const { options } = await exchange({ method: 'POST', path: '/token', body }, {});
  expect([options.body, new Headers(options.headers).get('Content-Type')]).toEqual([body, null]);
});

describe('an edit', () => {
  const SAVED = {
    id: 1,
    name: ' Rex ',
    seen_at: '2030-01-31T13:30:00.123456+01:00',
    price: '12.50',
    is_tame: null,
    notes: 'Shy',
    traits: { tricks: ['sit'] },
    created: 'then',
  };
  const CHANGES = { notes: '', bornOn: '2020-01-31' };

  it('sends only what the user changed in a PATCH', async () => {
    const api = petsIn(django);
    expect(api.edit(await read(api, SAVED), CHANGES).body).toEqual({
      notes: '',
      born_on: '2020-01-31',
    });
  });

  it('sends all else back as it came in a PUT', async () => {
    const api = petsIn({ ...django, update: 'PUT', emptyText: null, neverSent: ['created'] });
    const { body } = api.edit(await read(api, SAVED), CHANGES);
    expect(body).toEqual({ ...SAVED, created: undefined, notes: null, born_on: '2020-01-31' });
  });

  it('succeeds where the answer has no row', async () => {
    const api = petsIn(django);
    const { answer } = await exchange(api.edit(await read(api, SAVED), { name: 'Max' }), {
      ok: true,
    });
    expect(answer).toMatchObject({ id: 1, name: 'Max', price: 12.5 });
  });
});

describe('a new row', () => {
  it('leaves out what is empty, and gets what the back end requires', () => {
    const fields = { notes: { empty: null }, price: { write: (amount) => amount * 100 } };
    const api = petsIn({ ...django, fields, bodyAt: 'pet', createWith: { photos: [] } });
    const { body, headers } = api.create(api.valuesOf({ name: 'Rex', price: 2 }), 'key');
    expect(body).toEqual({
      pet: { photos: [], name: 'Rex', price: 200, is_tame: false, notes: null },
    });
    expect(headers).toBeUndefined();
  });

  it.each([
    ['a b', { Location: '/api/pets/a%20b/' }],
    ['', {}],
  ])('has the id "%s" if the answer is empty', async (id, headers) => {
    const api = petsIn(django);
    const { answer } = await exchange(
      api.create(api.valuesOf({ name: 'Rex' }), 'key'),
      '',
      201,
      headers,
    );
    expect(answer).toMatchObject({ id, name: 'Rex' });
  });
});

describe('an id', () => {
  it.each([
    ['0', '0'],
    ['"007"', '007'],
    ['"a/b?c#$&"', 'a%2Fb%3Fc%23%24%26'],
    ['9007199254740993', '9007199254740993'],
    ['"9007199254740995"', '9007199254740995'],
  ])('comes back unchanged: %s', async (json, inPath) => {
    const api = petsIn({ ...builtIn, id: 'key' });
    const asText = JSON.stringify(json.replaceAll('"', ''));
    const text = `{"key":${json},"name":"Rex","ownerId":${json},"keyText":${asText}}`;
    const { line, options } = await exchange(api.edit(await read(api, text), {}), '');
    expect([line, options.body]).toEqual([`PUT /api/pets/${inPath}`, text]);
  });

  it('that the rows lack is named', async () => {
    const { failure } = await exchange(petsIn(builtIn).get('1'), { uuid: 'a' });
    expect(failure.detail).toContain('not a row with "id"');
  });
});
