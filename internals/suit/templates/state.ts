import { lines, quote } from '../../generators/format';
import { actionsOf, type Action, type Reducer } from '../model';
import { forAction, forField, forReducer } from '../naming';
import type { Content } from '../write/weave';
import type { Container } from './container';
import { fieldType, payloadType } from './infer';
import { comment, literal, paragraphs, payloadAt } from './text';

export const initialOf = ({ fields }: Reducer) =>
  literal(Object.fromEntries(fields.map(({ name, initial }) => [name, initial])));

export const exportMain = ({ isBeside }: Container) => (isBeside ? 'export' : 'export default');

export function types({ suit }: Container): Content {
  const pieces = suit.reducers.flatMap((reducer) => {
    const { type } = forReducer(reducer.name);
    const fields = reducer.fields.map((field) => `${field.name}: ${fieldType(field, reducer)};`);
    return [
      fields.length > 0
        ? `export interface ${type} {${fields.join('\n')}}`
        : `export type ${type} = Record<string, never>;`,
      ...reducer.actions
        .filter(({ hasPayload }) => hasPayload)
        .map(
          (action) =>
            `export type ${forAction(action.name).payload} = ${payloadType(action, reducer)};`,
        ),
    ];
  });
  return { body: paragraphs(pieces) };
}

export function constants({ suit, key, slice }: Container): Content {
  const each = actionsOf(suit).map(({ name }) => {
    const { constant } = forAction(name);
    return `export const ${constant} = ${quote(`${key}/${constant}`)};`;
  });
  const first = suit.reducers.length > 0 && `export const ${slice.key} = ${quote(key)};`;
  return { body: paragraphs([first, lines(...each)]) };
}

export function actions({ suit }: Container): Content {
  const creators = actionsOf(suit).map(({ name, describe, hasPayload }) => {
    const { constant, payload } = forAction(name);
    const [parameter, field] = hasPayload ? [`payload: ${payload}`, ', payload'] : ['', ''];
    return `${comment(describe)}export const ${name} = (${parameter}) => ({ type: ${constant}${field} }) as const;`;
  });
  return { body: paragraphs(creators) };
}

function nextState({ name, set, isCustom, hasPayload }: Action) {
  if (isCustom) return `${forAction(name).custom}(state${hasPayload ? ', action.payload' : ''})`;
  const values = set.map(
    ({ field, value, part }) => [field, part ? payloadAt(part) : literal(value)] as const,
  );
  const [first, second] = values;
  if (!first) return 'state';
  return second
    ? `state.merge({ ${values.map((pair) => pair.join(': ')).join(', ')} })`
    : `state.set(${quote(first[0])}, ${first[1]})`;
}

function oneReducer(reducer: Reducer, actionType: string) {
  const names = forReducer(reducer.name);
  const cases = reducer.actions.map(
    (action) => `case ${forAction(action.name).constant}: return ${nextState(action)};`,
  );
  return `export const ${names.initial} = Record<${names.type}>(${initialOf(reducer)})();

    ${comment(reducer.describe)}function ${names.reducer}(state: RecordOf<${names.type}>, action: ${actionType}) {
      switch (action.type) {
        ${lines(...cases, 'default: return state;')}
      }
    }`;
}

function customFunction({ name, hasPayload }: Action, reducer: Reducer): [string, string] {
  const { custom, payload } = forAction(name);
  const state = `state: RecordOf<${forReducer(reducer.name).type}>`;
  return [
    custom,
    `/** Returns the next state. */
    export function ${custom}(${state}${hasPayload ? `, _payload: ${payload}` : ''}) { return state; }`,
  ];
}

export function reducer(container: Container): Content {
  const { suit, slice } = container;
  const { reducers } = suit;
  const starters = new Map(
    reducers.flatMap((each) =>
      each.actions.filter(({ isCustom }) => isCustom).map((action) => customFunction(action, each)),
    ),
  );
  if (reducers.length === 0) return { body: '', starters };

  const actionType = actionsOf(suit).length > 0 ? 'ActionOf<typeof actions>' : 'UnknownAction';
  const initials = reducers.map(({ name }) => `${name}: ${forReducer(name).initial}`);
  const steps = reducers.map(
    ({ name }) => `.set('${name}', ${forReducer(name).reducer}(state.${name}, action))`,
  );
  const body = paragraphs([
    ...reducers.map((each) => oneReducer(each, actionType)),
    `export const ${slice.state} = Record({ ${initials.join(', ')} })();`,
    `${exportMain(container)} function suitReducer(state = ${slice.state}, action: ${actionType}) {
      return state${steps.join('')};
    }`,
  ]);
  return { body, starters };
}

export function selectors({ suit, slice }: Container): Content {
  const selector = (name: string, path: string) =>
    `export const ${name} = () => (state: RootState) => ${slice.select}(state).${path};`;
  const body = paragraphs([
    suit.reducers.length > 0 &&
      `const ${slice.select} = sliceSelector(${slice.key}, ${slice.state});`,
    ...suit.reducers.flatMap(({ name, describe, fields }) => [
      comment(describe) + selector(forReducer(name).selector, name),
      ...fields.map((field) =>
        selector(forField(name, field.name).selector, `${name}.${field.name}`),
      ),
    ]),
  ]);
  return { body };
}
