import type { Operation as Name } from '../../entries/backEnd';
import { listOf, plain, shown, textsOf, type Json } from './json';
import type { Document } from './load';
import type { Collection } from './paths';
import { flatten, type Schema } from './schema';

export interface Parameter {
  name: string;
  place: string;
  isRequired: boolean;
  schema: Schema;
  /** Those that its `enum` allows, or that of its items. */
  values: string[];
  description: string;
}

/** The same for Swagger 2 and OpenAPI 3. */
export interface Operation {
  method: string;
  path: string;
  parameters: Parameter[];
  body?: Schema;
  bodyType?: string;
  answer?: Schema;
}

export type Operations = Partial<Record<Name, Operation>>;

const JSON_TYPES = [
  /^application\/json/,
  /^application\/merge-patch\+json/,
  /^(\*|application)\/\*/,
];

const jsonTypeIn = (types: string[]) =>
  JSON_TYPES.map((pattern) => types.find((type) => pattern.test(type))).find(Boolean);

function toParameters(document: Document, given: Json): Parameter[] {
  const [name = ''] = textsOf(given.name);
  const place = plain(textsOf(given.in).join().normalize('NFKC'));
  const schema = flatten(document, given.schema ?? given);
  const valuesOf = ({ values, says }: Schema) =>
    textsOf(values ?? flatten(document, says.items).values);
  const own = { name, place, isRequired: given.required === true, schema };
  if (place !== 'query' || schema.properties.size === 0) {
    return [{ ...own, values: valuesOf(schema), description: textsOf(given.description).join() }];
  }
  // Each property is a parameter of its own, as those of Spring's `pageable` are.
  return [...schema.properties].map(([key, node]) => ({
    name: given.style === 'deepObject' ? `${name}[${key}]` : key,
    place: 'query',
    isRequired: false,
    schema: flatten(document, node),
    values: valuesOf(flatten(document, node)),
    description: '',
  }));
}

function answerOf(document: Document, responses: Json) {
  const status = Object.keys(responses).find((key) => key.startsWith('2'));
  const response = document.follow(responses[status ?? 'default']);
  const content = document.follow(response.content);
  const types = Object.keys(content);
  const type = jsonTypeIn(types) ?? types.find((each) => each.includes('json')) ?? '';
  const node = response.schema ?? document.follow(content[type]).schema;
  // Beside no other answer, `default` is usually that of an error.
  const schema = node ? flatten(document, node) : undefined;
  return status || schema?.type === 'array' ? schema : undefined;
}

function read(document: Document, path: string, method: string): Operation | undefined {
  const { root, follow } = document;
  const item = follow(follow(root.paths)[path]);
  if (!item[method]) return undefined;
  const operation = follow(item[method]);
  const given = [...listOf(operation.parameters), ...listOf(item.parameters)].map(follow);
  const content = follow(follow(operation.requestBody).content);
  const inBody = given.find((each) => each.in === 'body');
  const consumes = textsOf(operation.consumes ?? root.consumes ?? '*/*');
  const bodyType = jsonTypeIn(inBody ? consumes : Object.keys(content));
  return {
    method: method.toUpperCase(),
    path,
    parameters: given.flatMap((each) => toParameters(document, each)),
    body: bodyType ? flatten(document, (inBody ?? follow(content[bodyType])).schema) : undefined,
    bodyType,
    answer: answerOf(document, follow(operation.responses)),
  };
}

/** Says in `remarks` why an operation that the file has is of no use. */
export function findOperations(document: Document, { all, one }: Collection, remarks: string[]) {
  const find = (paths: string[], ...methods: string[]) =>
    methods.flatMap((method) => paths.flatMap((path) => read(document, path, method) ?? []));

  function withJson(candidates: Operation[], what: string) {
    const usable = candidates.find(({ body }) => body && body.type !== 'array');
    const [other] = candidates;
    if (other && !usable) {
      remarks.push(
        `${other.method} ${shown(other.path)} takes no JSON object, so there is no ${what}.`,
      );
    }
    return usable;
  }

  // PATCH first: what is not sent cannot be lost.
  const updates = [...find(one, 'patch', 'put'), ...(one.length > 0 ? find(all, 'put') : [])];
  const operations: Operations = {
    list: find(all, 'get')[0],
    get: find(one, 'get')[0],
    create: withJson(find(all, 'post'), 'form for a new row'),
    update: withJson([...updates, ...find(one, 'post')], '"Edit"'),
    remove: find(one, 'delete')[0],
  };
  return operations;
}
