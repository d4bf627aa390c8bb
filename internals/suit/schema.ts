import { z } from 'zod';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const flag = (meaning: string) => z.boolean().optional().describe(meaning);
const text = (meaning: string) => z.string().optional().describe(meaning);
const list = (meaning: string) => z.array(z.string()).optional().describe(meaning);
const values = z.record(z.string(), z.unknown());

const describe = text('Becomes the comment on the generated code.');

const saga = z.strictObject({
  onSuccess: text('The action that gets the result.'),
  onFail: text('The action that gets the error, as { message, status }.'),
  url: text('What to fetch. {payload} and {payload.x} are filled in.'),
  method: z
    .enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'])
    .optional()
    .describe('POST, PUT and PATCH send the payload as JSON.'),
  policy: z
    .enum(['latest', 'every', 'leading', 'debounce', 'throttle'])
    .optional()
    .describe('What happens when the action comes again. The default is latest.'),
  ms: z.int().min(1).max(86_400_000).optional().describe('The wait of a debounce or a throttle.'),
  cancelOn: text('The action that cancels this saga.'),
});

const action = z.strictObject({
  describe,
  set: values.optional().describe('Fields to set: to "payload", "payload.x" or a literal value.'),
  payload: flag('Carries a payload although "set" uses none.'),
  payloadType: text('The TypeScript type of the payload. Names are looked up in types.ts.'),
  passAsProp: flag('Once an action of a reducer has this key, only those with true become props.'),
  customFunction: flag('The reducer calls a function that you write. Excludes "set".'),
  saga: z.union([z.boolean(), saga]).optional().describe('What to do besides changing the state.'),
});

const reducer = z.strictObject({
  describe,
  extends: z.literal('ajax').optional().describe('Expands to the state and actions of a request.'),
  initialState: values.optional().describe('Each field gets a selector and a prop.'),
  types: z
    .record(z.string(), z.string())
    .optional()
    .describe('TypeScript types by field, where the inferred one is too wide.'),
  actions: z
    .record(z.string(), action)
    .optional()
    .describe('Each gets a constant, a creator, a reducer case and a prop.'),
  mapToContainer: flag('False gives the container no props from this reducer.'),
});

const imported = z.strictObject({
  selectors: list('Fields of that reducer.'),
  actions: list('Actions of that reducer.'),
});

export const suitFile = z
  .object({
    $schema: z.string().optional(),
    compose: list('Further files to merge into this one, without ".json".'),
    import: z
      .record(z.string(), z.record(z.string(), imported))
      .optional()
      .describe('Props from other containers, by folder and then by reducer.'),
  })
  .catchall(reducer);

export const configFile = z.strictObject({
  include: list('Folders to look in.'),
  showDescribeWarnings: flag('Warn of reducers and actions without "describe".'),
});

export type SagaEntry = z.infer<typeof saga>;
export type ActionEntry = z.infer<typeof action>;
export type ReducerEntry = z.infer<typeof reducer>;

/** What suit.schema.json holds, for editors. */
export const jsonSchema = () => z.toJSONSchema(suitFile, { target: 'draft-7' });

/** Each kind of object by the key that leads to it, to name the keys that it takes. */
export function keysAt(path: readonly PropertyKey[]) {
  const kind =
    path[0] === 'import' ? imported : [configFile, reducer, reducer, action, saga][path.length];
  return Object.keys(kind?.shape ?? {});
}
