import path from 'node:path';
import { scratchFolder } from '../../../testing/scratch';
import { project } from '../../tests/project';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const content = (schema) => ({ content: { 'application/json': { schema } } });
export const answer = (schema) => ({ responses: { 200: content(schema) } });
export const write = (schema = ref('Pet')) => ({
  requestBody: content(schema),
  ...answer(ref('Pet')),
});
export const inQuery = (name, schema = { type: 'string' }, more = {}) => ({
  name,
  in: 'query',
  schema,
  ...more,
});

export const TEXT = { type: 'string' };
export const PET = {
  type: 'object',
  required: ['name'],
  properties: { id: { type: 'integer' }, name: TEXT },
};

/** A description with the five usual operations on pets. Each argument changes a part of it. */
export function pets({
  properties = {},
  required = [],
  parameters = [],
  all = {},
  one = {},
  schemas = {},
  ...top
} = {}) {
  const Pet = { required: ['name', ...required], properties: { ...PET.properties, ...properties } };
  return {
    openapi: '3.0.3',
    paths: {
      '/api/pets': {
        get: { parameters, ...answer({ type: 'array', items: ref('Pet') }) },
        post: write(),
        ...all,
      },
      '/api/pets/{id}': { get: answer(ref('Pet')), put: write(), delete: {}, ...one },
    },
    components: { schemas: { Pet, ...schemas } },
    ...top,
  };
}

/** Code on one line, however the formatter has broken it. */
const flat = (code) =>
  code
    .replace(/\s+/g, ' ')
    .replace(/,? ([)\]])/g, '$1')
    .replace(/([([]) /g, '$1')
    .replace(/, \}/g, ' }');

/** Runs `generate resource <line> --openapi` in a scratch project. `files` lie beside the description. */
export async function generateFrom(
  description,
  { line = 'Pet', files = {}, into = project({}), source = undefined } = {},
) {
  const isText = typeof description === 'string' || Buffer.isBuffer(description);
  const folder = scratchFolder({
    'spec/api': isText ? description : JSON.stringify(description),
    ...files,
  });
  const notes = [];
  const from = source ?? path.join(folder, 'spec/api');
  const changes = await into.run(`${line} --openapi "${from}"`, {
    onNote: (note) => notes.push(note),
  });
  const read = (name) =>
    flat(into.read(changes.find(({ file }) => file.endsWith(`/${name}`)).file));
  const [rules, backEnd] = [read('rules.ts'), read('backEnd.ts')];
  return { read, rules, backEnd, notes: notes.join('\n'), files: changes.map(({ file }) => file) };
}
