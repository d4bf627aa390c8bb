import { lines } from '../../generators/format';
import { camelCase } from '../../generators/names';
import { forAction, forField } from '../naming';
import type { Content } from '../write/weave';
import type { Container } from './container';
import { sagasOf } from './saga';
import { comment, paragraphs } from './text';

/** The name under which a container's action creators are imported. */
export const actionsName = ({ suit }: Container, folder: string) =>
  folder === suit.folder
    ? 'actions'
    : camelCase(
        `${folder.replace(/^app\/containers\//, '').replace(/^[^A-Za-z]+|\W+/g, ' ')} actions`,
      );

export const valueProps = ({ shares }: Container) =>
  shares.flatMap(({ reducer, fields }) =>
    fields.map((field) => ({ ...forField(reducer, field.name), field })),
  );

export const actionProps = (container: Container) =>
  container.shares.flatMap(({ folder, actions }) =>
    actions.map((action) => ({
      ...forAction(action.name),
      creator: `${actionsName(container, folder)}.${action.name}`,
      action,
    })),
  );

export function props(container: Container): Content {
  const { suit, shares, slice } = container;
  if (suit.reducers.length + shares.length === 0) return { body: '' };

  const values = valueProps(container).map(({ prop, selector }) => `${prop}: ${selector}(),`);
  const submits = actionProps(container).map(({ prop, creator, payload, action }) => {
    const [parameter, argument] = action.hasPayload ? [`payload: ${payload}`, 'payload'] : ['', ''];
    return `${comment(action.describe)}${prop}: (${parameter}) => dispatch(${creator}(${argument})),`;
  });
  const [hasValues, hasSubmits] = [values.length > 0, submits.length > 0];
  const key = `key: ${slice.key}`;

  const hook = lines(
    '/** Starts the reducer and the sagas of suit.json, and returns the props that it declares. */',
    'export default function useSuit() {',
    suit.reducers.length > 0 && `useInjectReducer({ ${key}, reducer: suitReducer });`,
    sagasOf(suit).length > 0 && `useInjectSaga({ ${key}, saga: suitSaga });`,
    hasValues && 'const values = useAppSelector(selectValues);',
    hasSubmits && 'const dispatch = useAppDispatch();',
    hasSubmits && `const submits = useMemo(() => ({\n${lines(...submits)}\n}), [dispatch]);`,
    `return { ${[hasValues && '...values', hasSubmits && '...submits'].filter(Boolean).join(', ')} };`,
    '}',
  );
  const body = paragraphs([
    hasValues && `const selectValues = createStructuredSelector({\n${lines(...values)}\n});`,
    hook,
    'export type SuitProps = ReturnType<typeof useSuit>;',
  ]);
  return { body };
}
