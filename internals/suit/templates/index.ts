import type { Content } from '../write/weave';
import type { Container } from './container';
import { props } from './props';
import { saga } from './saga';
import { sagaTests } from './sagaTests';
import { actions, constants, reducer, selectors, types } from './state';
import { propsTests, reducerTests } from './stateTests';
import { paragraphs } from './text';

/** A container's generated files, each after those that it imports. One with no body is not needed. */
export function contentsOf(container: Container): Record<string, Content> {
  const hook = props(container);
  const tests = paragraphs([
    ...container.suit.reducers.map((each) => reducerTests(each, container)),
    sagaTests(container.suit),
    hook.body && propsTests(container),
  ]);
  return {
    'types.ts': types(container),
    'constants.ts': constants(container),
    'actions.ts': actions(container),
    'reducer.ts': reducer(container),
    'selectors.ts': selectors(container),
    'saga.ts': saga(container),
    'useSuit.ts': hook,
    'tests/suit.test.ts': { body: tests },
  };
}
