import { constantCase, upperFirst } from '../generators/names';

/** Every name that the generated code derives from a name in suit.json. */
export const forAction = (name: string) => ({
  creator: name,
  constant: constantCase(name),
  payload: `${upperFirst(name)}Payload`,
  custom: `${name}CustomFunction`,
  worker: `${name}Worker`,
  saga: `${name}Saga`,
  prop: `submit${upperFirst(name)}`,
});

export const forReducer = (name: string) => ({
  type: `${upperFirst(name)}State`,
  initial: `${name}InitialState`,
  reducer: `${name}Reducer`,
  selector: `makeSelect${upperFirst(name)}`,
});

export const forField = (reducer: string, field: string) => ({
  selector: `makeSelect${upperFirst(reducer)}${upperFirst(field)}`,
  prop: `${reducer}${upperFirst(field)}`,
});

/** The names for the slice as a whole. */
export const ALONE = { key: 'KEY', state: 'initialState', select: 'selectSlice' };
/** The same in a container that also has a slice written by hand. */
export const BESIDE = { key: 'SUIT_KEY', state: 'suitState', select: 'selectSuit' };
