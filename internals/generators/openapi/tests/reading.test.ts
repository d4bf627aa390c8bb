import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { scratchFolder } from '../../../testing/scratch';
import { project } from '../../tests/project';
import { generateFrom, pets, ref, TEXT } from './describe';

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

async function serve(handle) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    handle(request.url, response);
  }).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, asked };
}

async function expectRefusal(description, options, message) {
  const into = project({});
  const before = into.contents();
  await expect(generateFrom(description, { ...options, into })).rejects.toThrow(message);
  expect(into.contents()).toEqual(before);
}

/* eslint jest/expect-expect: ['error', { assertFunctionNames: ['expect', 'expectRefusal'] }] */

describe('a description', () => {
  const text = JSON.stringify(pets({ properties: { größe: TEXT } }), null, 2).replaceAll(
    '\n',
    '\r\n',
  );

  it.each([
    ['a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['YAML’s comment before it', `# Pets\r\n${text}`],
  ])('is read with %s', async (_, bytes) => {
    expect((await generateFrom(bytes)).backEnd).toContain("grosse: { name: 'größe'");
  });

  it.each([
    ['', 'it is empty'],
    ['Some words', 'neither Swagger 2 nor OpenAPI 3'],
    ['{ "a": 1,\n}', /not valid JSON or YAML: .* line 2/],
    ['name: shop', 'neither Swagger 2 nor OpenAPI 3'],
    ['<!doctype html>', 'it is a web page'],
    ['openapi: 3.0.0\npaths: {\n a: [', /Cannot use .*\(\d+:\d+\)/],
    ['openapi: 3.0.0\npaths: 5', 'No path in the file fits Pet'],
  ])('is refused, and nothing is written, if it is %j', (description, message) =>
    expectRefusal(description, {}, message),
  );

  it('is refused past its limit, as a file and as an endless download', async () => {
    const source = path.join(scratchFolder({ large: '' }), 'large');
    truncateSync(source, 26 * 2 ** 20);
    await expectRefusal('', { source }, 'larger than 25 MB');

    const { url } = await serve((_, response) => {
      const more = () => response.write(Buffer.alloc(2 ** 20, ' '));
      response.on('drain', more);
      more();
    });
    await expectRefusal('', { source: url }, 'larger than 25 MB');
  });

  it('names its paths if the name fits none or several, and takes the one that is chosen', async () => {
    const description = pets();
    description.paths['/api/v2/pets'] = description.paths['/api/pets'];
    description.paths['/api/shops/{id}/toys'] = description.paths['/api/../toys'] = {};

    await expectRefusal(description, {}, 'Choose one with --path:\n  /api/pets\n  /api/v2/pets');
    await expectRefusal(
      description,
      { line: 'Toy' },
      /v2\/pets\nA path .*:\n {2}\/api\/\.\.\/toys\n {2}\/api\/shops/,
    );
    const { backEnd } = await generateFrom(description, { line: 'Animal --path v2/pets/' });
    expect(backEnd).toContain("path: '/v2/pets'");
  });
});

describe('a $ref', () => {
  const withAge = ($ref) => pets({ properties: { age: { $ref } } });
  const AGE = JSON.stringify({ Age: { $ref: '#/Whole' }, Whole: { type: 'integer' } });

  it('is followed within the description’s folder only', async () => {
    const files = {
      'spec/parts/a.yaml': "$ref: 'b.json#/Age'",
      'spec/parts/b.json': AGE,
      'b.json': AGE,
    };
    expect((await generateFrom(withAge('parts/a.yaml'), { files })).rules).toContain(
      'age: optional(integer())',
    );

    const outside = await generateFrom(withAge('../b.json#/Age'), { files });
    expect(outside.rules).not.toContain('age:');
    expect(outside.notes).toContain('outside of the description’s folder');
  });

  it('is fetched from the description’s own host only, also after a redirect', async () => {
    const other = await serve((_, response) => response.end(AGE));
    const properties = {
      age: { $ref: 'types#/Age' },
      direct: { $ref: `${other.url}/types#/Age` },
      detour: { $ref: '/away#/Age' },
    };
    const own = await serve((url, response) =>
      url === '/away'
        ? response.writeHead(302, { Location: other.url }).end()
        : response.end(url === '/types' ? AGE : JSON.stringify(pets({ properties }))),
    );

    const { rules, notes } = await generateFrom('', { source: `${own.url}/schema?format=json` });
    expect(rules.match(/\w+(?=: optional)/g)).toEqual(['age']);
    expect(notes.match(/another host/g)).toHaveLength(2);
    await generateFrom(pets({ properties }));
    expect(other.asked).toEqual([]);
  });

  it('that leads in a circle, or nowhere, or multiplies, ends', async () => {
    const levels = Array.from({ length: 30 }, (_, at) => [
      `L${at}`,
      { allOf: Array(30).fill(ref(`L${at + 1}`)) },
    ]);
    const schemas = {
      A: ref('B'),
      B: ref('A'),
      C: { allOf: [ref('C'), TEXT] },
      ...Object.fromEntries(levels),
    };
    const properties = { a: ref('A'), c: ref('C'), gone: ref('Gone'), many: ref('L0') };
    const { rules, notes } = await generateFrom(pets({ properties, schemas }));
    expect(rules).toContain('c: optional(text(');
    expect(notes.match(/"\w+"(?=: of no single type)/g)).toEqual(['"a"', '"gone"', '"many"']);
  });
});
