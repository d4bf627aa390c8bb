/* eslint-disable jest/no-export -- Each resource's test file calls this, and it runs no test by itself. */
import { relationsOf } from '../../../app/shared/resource';
import { samplesOf } from '../../../app/shared/sampleRows';
import { ENGINES } from './databases';
import { serve } from './serve';
import { createVisitor } from './visitor';

/** The rules of the resource at `/line-items` are in app/shared/lineItems/rules.ts. */
function rulesAt(path) {
  const folder = path.slice(1).replace(/-(.)/g, (_, first) => first.toUpperCase());
  const exports = Object.entries(jest.requireActual(`../../../app/shared/${folder}/rules`));
  return exports.find(([name]) => name.endsWith('Rules'))[1];
}

/**
 * Two sets of values for a resource, after making the rows that their required relations need.
 * `samples` is by field, and a parent's are under its path: `{ '/customers': { vat: [one, two] } }`.
 */
async function valuesFor(user, { path, rules = rulesAt(path) }, samples = {}, made = new Map()) {
  const given = { ...samples[path], ...samples };
  for (const { field, target } of relationsOf(rules)) {
    if (rules[field].safeParse(null).success) {
      given[field] ??= [null];
      continue;
    }
    if (!made.has(target.path)) {
      const ofParents = Object.entries(samples).filter(([key]) => key.startsWith('/'));
      // Where users share rows, an earlier test has made them, and a unique value is taken.
      const { items } = (await user.ask('GET', target.path)).body;
      const ids = items.slice(0, 2).map(({ id }) => id);
      const wanted = await valuesFor(user, target, Object.fromEntries(ofParents), made);
      for (const values of wanted.slice(ids.length)) {
        const { status, body } = await user.ask('POST', target.path, values);
        if (status !== 201) throw new Error(`No row was made at ${target.path}: ${body.message}`);
        ids.push(body.id);
      }
      made.set(target.path, ids);
    }
    given[field] = made.get(target.path);
  }
  return samplesOf(rules, given);
}

/** The statuses with which each is answered who reads, edits and deletes a row that is not theirs. */
const ACCESS = {
  owner: { visitor: [401, 401, 401], user: [404, 404, 404], admin: [404, 404, 404] },
  shared: { visitor: [401, 401, 401], user: [200, 200, 204], admin: [200, 200, 204] },
  public: { visitor: [200, 401, 401], user: [200, 403, 403], admin: [200, 200, 204] },
  admin: {
    author: 'admin',
    visitor: [401, 401, 401],
    user: [403, 403, 403],
    admin: [200, 200, 204],
  },
};

/**
 * Tests a resource's API on each engine, with a sample in each of its fields. `access` is what its
 * policy should allow: a name in `ACCESS`, or an object like those there. `more(signUp)` adds tests
 * of your own: `signUp(role)` gives a new user's `ask`, and `values` to create a row with.
 */
export function testApi(description, { samples = {}, access = 'owner', more = () => {} } = {}) {
  const { path } = description;
  const { author = 'user', ...expected } = typeof access === 'string' ? ACCESS[access] : access;

  describe.each(ENGINES)(`/api${path} on %s`, (_engine, newDatabase) => {
    let server;
    beforeAll(async () => {
      server = await serve(await newDatabase());
    });
    afterAll(() => server.stop());

    async function signUp(role = author) {
      const user = await createVisitor(server.api).signUp();
      // It may take an admin to make the rows that these refer to.
      await server.setRole(user, 'admin');
      const [values, otherValues] = await valuesFor(user, description, samples);
      await server.setRole(user, role);
      return { ask: user.ask, values, otherValues };
    }

    it('creates, edits, lists and deletes', async () => {
      const { ask, values, otherValues } = await signUp();
      const { body: created } = await ask('POST', path, values);
      expect(created).toMatchObject(values);

      await ask('PUT', `${path}/${created.id}`, { ...otherValues, version: created.version });
      expect((await ask('GET', path)).body.items).toMatchObject([otherValues]);

      await ask('DELETE', `${path}/${created.id}`);
      expect((await ask('GET', path)).body.items).toEqual([]);
    });

    it.each(Object.entries(expected))('answers any other %s with %j', async (role, statuses) => {
      const owner = await signUp();
      const other = role === 'visitor' ? createVisitor(server.api) : await signUp(role);
      const { body: row } = await owner.ask('POST', path, owner.values);
      const address = `${path}/${row.id}`;

      const answers = [
        await other.ask('GET', address),
        await other.ask('PUT', address, row),
        await other.ask('DELETE', address),
      ];
      await owner.ask('DELETE', address);
      expect(answers.map(({ status }) => status)).toEqual(statuses);
    });

    more(signUp);
  });
}
