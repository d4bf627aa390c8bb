import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import ButtonLink from 'components/ButtonLink';
import DeleteButton from 'components/DeleteButton';
import Page from 'components/Page';
import RequestStatus from 'components/RequestStatus';
import { titleOf } from 'shared/resource';
import type { Rules } from 'shared/validation';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import ActionFailure from './ActionFailure';
import type { ResourceProps } from './createResource';
import { useMay, useRow } from './hooks';
import type { AnyRow } from './types';
import useTexts from './useTexts';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R> {
  id: string;
  /** Further buttons, beside Edit and Delete. */
  actions?: (row: Row) => ReactNode;
  children: (row: Row) => ReactNode;
}

/** One row's page. It loads the row, and has the heading, Edit and Delete. */
export default function ResourceDetail<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const { resource, id, children } = props;
  const { actions, selectors, paths, failures, can } = resource;
  const text = useTexts(resource);
  const dispatch = useAppDispatch();
  const { row, request, load } = useRow(resource, id);
  const deletion = useAppSelector((state) => selectors.deletion(state, id));
  const act = useAppSelector((state) => selectors.act(state, id));
  const { query } = useAppSelector((state) => selectors.list(state));
  const mayUpdate = useMay(resource, 'update', row);
  const mayRemove = useMay(resource, 'remove', row);
  const name = (row && titleOf(row, resource.description)) ?? text('name', { id });

  const buttons = row && (
    <>
      {props.actions?.(row)}
      {can.update && mayUpdate && (
        <ButtonLink isPrimary to={paths.form(id)}>
          {text('edit')}
        </ButtonLink>
      )}
      {can.remove && mayRemove && (
        <DeleteButton
          question={text('confirmDelete')}
          name={name}
          isBusy={deletion?.status === 'pending'}
          onConfirm={() => dispatch(actions.remove(id))}
        />
      )}
    </>
  );

  return (
    <Page
      isDense
      title={name}
      back={can.list && <Link to={paths.list(query)}>{text('all')}</Link>}
      actions={buttons}
    >
      <RequestStatus request={deletion} summary={text('notDeleted')} explanations={failures} />
      {act?.status === 'failed' && <ActionFailure resource={resource} failure={act.failure} />}
      <RequestStatus request={request} isEmpty={!row} onRetry={load} />
      {row && children(row)}
    </Page>
  );
}
