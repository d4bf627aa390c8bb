import { useId, useLayoutEffect, type ReactNode } from 'react';
import Button from 'components/Button';
import type { Id } from 'shared/resource';
import type { Rules } from 'shared/validation';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import type { ResourceProps } from './createResource';
import { useMay } from './hooks';
import type { AnyRow } from './types';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R> {
  id: Id;
  /** One of the `actions` in the server's hooks. */
  name: string;
  children: ReactNode;
}

/** Runs an action on a row, if the user may edit that. The row's page shows the result, or why it failed. */
export default function ActionButton<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const {
    resource: { actions, selectors },
    name,
    children,
  } = props;
  const id = String(props.id);
  const dispatch = useAppDispatch();
  const isBusy = useAppSelector((state) => selectors.act(state, id)?.status === 'pending');
  const row = useAppSelector((state) => selectors.row(state, id));
  const mayUpdate = useMay(props.resource, 'update', row);

  // The action may well take its own button away, and the focus must not vanish with it.
  const buttonId = useId();
  useLayoutEffect(
    () => () => {
      if (document.activeElement?.id === buttonId) document.activeElement.closest('main')?.focus();
    },
    [buttonId],
  );

  if (!mayUpdate) return null;
  return (
    <Button
      id={buttonId}
      aria-disabled={isBusy}
      onClick={() => isBusy || dispatch(actions.act(id, name))}
    >
      {children}
    </Button>
  );
}
