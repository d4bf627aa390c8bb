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
      const ids = [];
      for (const values of await valuesFor(user, target, Object.fromEntries(ofParents), made)) {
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

/**
 * Tests a resource's API on each engine, with a sample in each of its fields. `more(signUp)` adds
 * tests of your own: `signUp` gives a new user's `ask`, and `values` to create a row with.
 */
export function testApi(description, { samples = {}, more = () => {} } = {}) {
  const { path } = description;

  describe.each(ENGINES)(`/api${path} on %s`, (_engine, newDatabase) => {
    let server;
    beforeAll(async () => {
      server = await serve(await newDatabase());
    });
    afterAll(() => server.stop());

    async function signUp() {
      const user = await createVisitor(server.api).signUp();
      const [values, otherValues] = await valuesFor(user, description, samples);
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

    it('keeps a row from other users and from visitors', async () => {
      const [owner, other] = [await signUp(), await signUp()];
      const row = `${path}/${(await owner.ask('POST', path, owner.values)).body.id}`;

      expect((await owner.ask('GET', row)).status).toBe(200);
      expect((await other.ask('GET', row)).status).toBe(404);
      expect((await createVisitor(server.api).ask('GET', row)).status).toBe(401);
    });

    more(signUp);
  });
}
