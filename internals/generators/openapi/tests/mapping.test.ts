import ts from 'typescript';
import { project } from '../../tests/project';
import { answer, content, generateFrom, inQuery, PET, pets, ref, TEXT, write } from './describe';

const INTEGER = { type: 'integer' };

describe('a property', () => {
  it.each([
    [{ type: 'string', minLength: 2, maxLength: 40 }, 'text({ min: 2, max: 40 })'],
    [{ type: 'string', maxLength: '4000' }, 'multiline({ max: 4000 })'],
    [{ type: 'string', format: 'date', nullable: true }, 'optional(date())'],
    [{ type: ['string', 'null'], format: 'date-time' }, 'optional(datetime())'],
    [{ anyOf: [{ type: 'string', format: 'email' }, { type: 'null' }] }, 'optional(email())'],
    [
      { type: 'integer', minimum: 0, exclusiveMinimum: true, maximum: 2 ** 63 },
      'integer({ min: 1 })',
    ],
    [{ type: 'integer', exclusiveMaximum: 10 }, 'integer({ max: 9 })'],
    [{ type: 'number', minimum: '1); run(' }, 'number()'],
    [{ allOf: [ref('Kind')] }, "oneOf(['a', 'b'])"],
    [{ oneOf: [ref('Kind'), { enum: [''] }, { enum: [null] }] }, "optional(oneOf(['a', 'b']))"],
    [
      { type: 'string', enum: Array.from({ length: 101 }, (_, at) => `v${at}`) },
      'text({ max: Infinity })',
    ],
  ])('%j gets the rule %s', async (it, rule) => {
    const schemas = { Kind: { type: 'string', enum: ['a', 'b'] } };
    const { rules } = await generateFrom(pets({ properties: { it }, required: ['it'], schemas }));
    expect(rules).toContain(`it: ${rule}`);
  });

  it('starts with its default, and can then be cleared only if it may be null', async () => {
    const properties = {
      tame: { type: 'boolean', default: true },
      size: { ...INTEGER, enum: [1, 2], default: 2 },
      call: { ...TEXT, default: "it's", nullable: true },
      motto: { ...TEXT, default: '' },
    };
    const { rules, backEnd } = await generateFrom(pets({ properties }));
    expect(rules).toMatch(/size: oneOf.* call: optional.* motto: optional/);
    expect(rules).toContain(`defaults: { tame: true, size: '2', call: "it's" }`);
    expect(backEnd).toContain('call: { empty: null }');
  });

  it('is converted where its JSON has another type', async () => {
    const price = {
      type: 'string',
      format: 'decimal',
      pattern: String.raw`^\d{0,6}(?:\.\d{0,2})?$`,
    };
    const { rules, backEnd } = await generateFrom(
      pets({ properties: { price, size: { ...INTEGER, enum: [3, 1] } } }),
    );
    expect(rules).toContain("price: optional(money()), size: optional(oneOf(['3', '1']))");
    expect(backEnd).toContain(
      'price: { read: Number, write: String }, size: { read: String, write: Number }',
    );
  });

  it('is in the forms that can send it, and in the columns if it comes back', async () => {
    const properties = {
      seen: { ...TEXT, readOnly: true },
      pin: { ...TEXT, writeOnly: true },
      chip: TEXT,
    };
    const one = { put: write({ properties: { name: TEXT, pin: properties.pin } }) };
    const { read, rules, backEnd } = await generateFrom(
      pets({ properties, required: ['pin'], one }),
    );

    expect(read('columns.tsx').match(/(?<=name: ')\w+/g)).toEqual(['name', 'seen', 'chip']);
    expect(read('FormPage.tsx').match(/(?<=field\(')\w+|=== NEW/g)).toEqual([
      'name',
      'pin',
      '=== NEW',
      'chip',
    ]);
    expect(rules).toMatch(/pin: optional\(.*seen: string \| null/);
    expect(backEnd).toContain("neverSent: ['id', 'seen', 'chip']");
  });

  it('that never comes back leaves the id as the only column', async () => {
    const Pet = { properties: { id: INTEGER, pin: { ...TEXT, writeOnly: true } } };
    const { read } = await generateFrom(pets({ schemas: { Pet } }));
    expect(read('columns.tsx')).toMatch(/import \{ labels \}.*\[\{ name: 'id', label: labels.id/);
  });

  it('that no field can hold is listed, and given to a new row if it is required', async () => {
    const properties = {
      tags: { type: 'array' },
      home: ref('Pet'),
      photo: { ...TEXT, format: 'binary' },
    };
    const { notes, backEnd } = await generateFrom(pets({ properties, required: ['tags'] }));
    expect(notes).toContain('"tags": a list\n  "home": an object\n  "photo": an upload');
    expect(backEnd).toContain('createWith: { tags: [] }');
  });

  it('is a relation if a resource has its name, or if the command says so', async () => {
    const description = pets({
      properties: { owner: INTEGER, keeper_id: TEXT },
      parameters: [inQuery('owner')],
    });
    description.paths['/api/owners'] = { get: answer({ type: 'array', items: PET }) };
    description.paths['/api/owners/{id}'] = { get: answer(PET) };
    expect((await generateFrom(description)).notes).toContain(
      '"owner" may refer to the file’s owners',
    );

    const into = project({});
    await generateFrom(description, { line: 'Owner', into });
    const { rules, backEnd } = await generateFrom(description, {
      line: 'Pet keeper_id:Owner',
      into,
    });
    const reference =
      "optional(reference({ path: '/owners', title: 'name', backEnd: ownerBackEnd }))";
    expect(rules).toContain(`ownerId: ${reference}, keeper_id: ${reference}`);
    expect(backEnd).toContain("ownerId: { name: 'owner' }");
    expect(into.read('app/containers/Owners/DetailPage.tsx').match(/field="\w+"/g)).toEqual([
      'field="ownerId"',
    ]);
  });

  it('stays text in the code, whatever it is called', async () => {
    const odd = [
      "a'); run(); ('",
      '${run()}`',
      '*/ run() /*',
      '{b}<c>',
      '名前',
      '__proto__',
      'class',
      'Name',
      '\u001b[2J\u2028',
    ];
    const property = { ...TEXT, enum: odd.slice(0, 5), description: odd.join(), title: odd.join() };
    const properties = Object.fromEntries([
      ...odd.map((name) => [name, property]),
      ['\u001b[0m', PET],
    ]);
    const parameters = [inQuery("sort'"), inQuery('${page}`', INTEGER)];
    const into = project({});
    const { files, notes } = await generateFrom(pets({ properties, parameters }), { into });

    const tokens = files
      .filter((file) => /\.tsx?$/.test(file))
      .flatMap((file) => {
        const found = [];
        const visit = (node) => void (found.push(node), node.forEachChild(visit));
        visit(ts.createSourceFile(file, into.read(file), ts.ScriptTarget.Latest));
        return found;
      });
    const textsOf = (isKind) => tokens.filter(isKind).map(({ text }) => text);
    const called = tokens.filter(ts.isCallExpression).map(({ expression }) => expression.text);
    expect(called).toContain('oneOf');
    expect(called).not.toContain('run');
    expect(textsOf(ts.isStringLiteral)).toEqual(expect.arrayContaining([...odd, "'{'b'}<'c'>'"]));
    expect(notes).toContain('"?[0m": an object');
  });
});

describe('the list’s parameters', () => {
  const values = (...all) => ({ type: 'string', enum: all });
  const pageable = {
    properties: { page: { ...INTEGER, minimum: 0 }, size: INTEGER, sort: { type: 'array' } },
  };

  it.each([
    [
      [inQuery('page'), inQuery('per_page'), inQuery('sort'), inQuery('q')],
      'Overrides = { hasIdempotencyKeys: false }',
    ],
    [[], 'paging: false, sort: false, search: false'],
    [
      [inQuery('skip'), inQuery('limit', { maximum: 15 }), inQuery('search')],
      "paging: { offset: 'skip', size: 'limit', maxSize: 15 }, sort: false, search: 'search'",
    ],
    [[inQuery('pageToken')], "paging: { cursor: 'pageToken' }"],
    [
      [inQuery('pageable', pageable)],
      "paging: { page: 'page', first: 0, size: 'size' }, sort: (name, isDescending) => ({ sort: isDescending ? `${name},desc` : `${name},asc` })",
    ],
    [[inQuery('ordering')], '({ ordering: isDescending ? `-${name}` : name })'],
    [
      [inQuery('sort_by'), inQuery('order', values('ASC', 'DESC'))],
      "({ sort_by: name, order: isDescending ? 'DESC' : 'ASC' })",
    ],
    [[inQuery('sort', values('name_asc', 'name_desc'))], '`${name}_desc` : `${name}_asc`'],
    [[inQuery('filter[tame]')], 'filter: (name) => `filter[${name}]`'],
    [[inQuery('kind', { default: 'a b' }, { required: true })], "list: 'GET /pets?kind=a+b'"],
  ])('%j become %s', async (parameters, code) => {
    const { backEnd } = await generateFrom(
      pets({ parameters, properties: { tame: { type: 'boolean' } } }),
    );
    expect(backEnd).toContain(code);
  });

  it('decide what sorts and filters', async () => {
    const properties = { age: INTEGER, tame: { type: 'boolean' }, kind: values('a', 'b') };
    const parameters = [inQuery('sort', values('age', '-age', 'name')), inQuery('kind')];
    const { rules } = await generateFrom(pets({ properties, parameters }));
    expect(rules).toContain("sortable: ['age'], searchable: [], filterable: ['kind']");
  });
});

describe('the operations', () => {
  const pagesIn = (files) => files.flatMap((file) => /\w+(?=Page\.tsx)/.exec(file) ?? []).join(' ');
  const FORM_ONLY = { requestBody: { content: { 'multipart/form-data': { schema: ref('Pet') } } } };

  it.each([
    [{ one: { patch: write() } }, "update: 'PATCH'", 'List Detail Form'],
    [
      { one: { put: undefined }, all: { put: write(), get: undefined } },
      "routes: { list: false, update: 'PUT /pets' }",
      'Detail Form',
    ],
    [
      { one: { put: FORM_ONLY }, all: { post: undefined } },
      'routes: { create: false, update: false }',
      'List Detail',
    ],
    [
      { one: { get: undefined, put: undefined, delete: undefined } },
      'get: false, update: false, remove: false',
      'List Form',
    ],
    [
      { parameters: [inQuery('near', TEXT, { required: true })] },
      'routes: { list: false }',
      'Detail Form',
    ],
    [
      { properties: { home: ref('Pet') }, required: ['home'] },
      'routes: { create: false }',
      'List Detail Form',
    ],
  ])('of %j give %s', async (change, code, pages) => {
    const { backEnd, files } = await generateFrom(pets(change));
    expect(backEnd).toContain(code);
    expect(pagesIn(files)).toBe(pages);
  });

  it('may wrap their rows, and have an id of another name', async () => {
    const wrapped = { properties: { pet: { properties: { slug: TEXT, name: TEXT } } } };
    const paths = {
      '/api/pets/': {
        get: answer({ properties: { pets: { type: 'array', items: wrapped.properties.pet } } }),
        post: { requestBody: content(wrapped) },
      },
      '/api/pets/{slug}/': { get: answer(wrapped) },
    };
    const { backEnd } = await generateFrom(pets({ paths }));
    expect(backEnd).toMatch(
      /pathEnd: '\/'.*id: 'slug'.*rowsAt: 'pets', rowAt: 'pet', bodyAt: 'pet'/,
    );
  });

  it('are read from Swagger 2, whose base path becomes a setting', async () => {
    const { rules, notes, backEnd } = await generateFrom(`
swagger: '2.0'
host: pets.example.test
basePath: /v2
paths:
  /pets:
    get:
      parameters: [{ name: offset, in: query, type: integer }]
      responses: { 200: { schema: { type: array, items: { $ref: '#/definitions/Pet' } } } }
    post:
      parameters: [{ name: body, in: body, schema: { $ref: '#/definitions/Pet' } }]
definitions:
  Pet: { required: [born], properties: { id: { type: integer }, born: { type: string, format: date, x-nullable: true } } }`);
    expect(rules).toContain('born: optional(date())');
    expect(backEnd).toContain("paging: { offset: 'offset' }");
    expect(notes).toContain('API_PROXY=https://pets.example.test\n  API_PROXY_PREFIX=/v2');
  });

  it('sit behind the guard with sign-in, but not with accounts', async () => {
    const signIn = { 'app/containers/Session/access.ts': '' };
    const definition = async (files) =>
      (await generateFrom(pets(), { into: project(files) })).read('resource.ts');
    expect(await definition(signIn)).toContain('Session/access');
    expect(await definition({ ...signIn, 'server/accounts/index.ts': '' })).not.toContain('access');
  });
});
