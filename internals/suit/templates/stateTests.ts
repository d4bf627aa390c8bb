import { lines } from '../../generators/format';
import type { Action, Reducer } from '../model';
import { forField, forReducer } from '../naming';
import type { Container } from './container';
import { actionProps, valueProps } from './props';
import { sampleAction, sampleArgument, sampleOf } from './sample';
import { initialOf } from './state';
import { literal, paragraphs } from './text';

function actionTest(action: Action, { name }: Reducer) {
  const changes = action.set.map(
    ({ field, value, part }) => `${field}: ${literal(part ? sampleOf(action, part) : value)}`,
  );
  return `it('${changes.length > 0 ? 'sets its fields, and no others,' : 'changes nothing'} on ${action.name}', () => {
    const after = suitReducer(before, ${sampleAction(action)}).${name};
    expect(after.toObject()).toEqual(${changes.length > 0 ? `{ ...fields, ${changes.join(', ')} }` : 'fields'});
  });`;
}

/** What a custom function does is up to the user, and so is its test. */
export function reducerTests(reducer: Reducer, { slice }: Container) {
  const { name, fields, actions } = reducer;
  const selections = fields.map(
    (field) =>
      `expect(${forField(name, field.name).selector}()(state)).toBe(fields.${field.name});`,
  );

  return `describe('the ${name} reducer', () => {
    const fields = ${literal(Object.fromEntries(fields.map((field) => [field.name, `old ${field.name}`])))};
    const before = ${slice.state}.mergeIn(['${name}'], fields);

    ${paragraphs([
      `it('starts as suit.json says, and ignores other actions', () => {
        expect(suitReducer(undefined, { type: 'other' }).${name}.toObject()).toEqual(${initialOf(reducer)});
        expect(suitReducer(before, { type: 'other' })).toBe(before);
      });`,
      ...actions.filter(({ isCustom }) => !isCustom).map((action) => actionTest(action, reducer)),
      `it('is read by its selectors', () => {
        const state = createRootState({ [${slice.key}]: before });
        ${lines(`expect(${forReducer(name).selector}()(state)).toBe(before.${name});`, ...selections)}
      });`,
    ])}
  });`;
}

export function propsTests(container: Container) {
  const [values, submits] = [valueProps(container), actionProps(container)];
  const expected = [
    ...values.map(({ prop, field }) => `${prop}: ${literal(field.initial)},`),
    ...submits.map(({ prop }) => `${prop}: expect.any(Function),`),
  ];
  const dispatches = submits.map(
    ({ prop, creator, action }) => `it('dispatches on ${prop}', () => {
      const { props, dispatch } = renderProps();
      props.${prop}(${sampleArgument(action)});
      expect(dispatch.mock.calls).toEqual([[${creator}(${sampleArgument(action)})]]);
    });`,
  );

  return `describe('useSuit', () => {
    function renderProps() {
      const { store } = createTestStore();
      const dispatch = jest.spyOn(store, 'dispatch').mockImplementation();
      const wrapper = ({ children }) => createElement(Provider, { store, children });
      return { props: renderHook(useSuit, { wrapper }).result.current, dispatch };
    }

    it('gives the props that suit.json declares', () => {
      expect(renderProps().props).toEqual({\n${lines(...expected)}\n});
    });

    ${paragraphs(dispatches)}
  });`;
}
