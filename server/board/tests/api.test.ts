import { ENGINES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor } from '../../accounts/tests/visitor';
import { PAGE_SIZE } from '../links';

const LINKS = '/topics/react/links';
const link = (description) => ({ url: 'example.test/a', description });
const outcome = ({ status, body }) => `${status} ${body.code}`;

describe.each(ENGINES)('the API on %s', (_, createDatabase) => {
  let server, author;

  async function arrive(headers) {
    const visitor = createVisitor(server.api, headers);
    await visitor.ask('GET', '/session');
    return visitor;
  }

  beforeAll(async () => {
    const url = await createDatabase();
    await (await serve(url)).stop();
    server = await serve(url);
    author = await createVisitor(server.api).signUp();
  });

  afterAll(() => server.stop());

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
  ])('answers %s to %s %s', async (expected, ...request) => {
    expect(outcome(await author.ask(...request))).toBe(expected);
  });

  it.each([
    ['POST', LINKS],
    ['DELETE', '/links/1'],
  ])('needs the CSRF token for %s %s', async (method, path) => {
    const answer = await author.ask(method, path, link('Forged'), { 'x-csrf-token': '' });
    expect(outcome(answer)).toBe('403 invalid_csrf_token');
  });
});
