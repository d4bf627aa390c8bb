import { useEffect } from 'react';
import type { FieldProps } from 'components/Field';
import ComboboxField from 'components/Field/ComboboxField';
import textOf from 'components/Field/textOf';
import type { Id, Related } from 'shared/resource';
import type { Rules } from 'shared/validation';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import type { ResourceProps } from './createResource';
import type { AnyRow } from './types';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R>, FieldProps {
  placeholder?: string;
}

/** The field of a relation. Its value is the id of a row, which the user finds by name. */
export default function ReferenceField<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const {
    resource: { actions, selectors, access, relations },
    value,
    onChange,
    ...field
  } = props;
  const { name } = field;
  const dispatch = useAppDispatch();
  const search = useAppSelector((state) => selectors.search(state, name));
  const known = useAppSelector((state) => selectors.chosen(state, name));
  const id = textOf(value);
  const path = relations.find((relation) => relation.field === name)?.target.path ?? '';
  const mayRead = useAppSelector((state) => access?.may?.(state, path, 'read') ?? true);

  useEffect(() => {
    if (!id) return;
    if (mayRead) dispatch(actions.loadRelated(name, value as Id));
    else dispatch(actions.relatedLoaded(name, { id: value as Id, name: null }));
  }, [dispatch, actions, name, id, value, mayRead]);

  // There is nothing that this user could choose, or take out.
  if (!mayRead && !id && !field.required) return null;

  function choose(related: Related | null) {
    if (related) dispatch(actions.relatedLoaded(name, related));
    onChange(related?.id ?? null);
  }

  return (
    <ComboboxField
      {...field}
      chosen={id && String(known?.id) === id ? known : null}
      search={search}
      onSearch={(text, page) => dispatch(actions.search(name, text, page))}
      onChoose={choose}
    />
  );
}
