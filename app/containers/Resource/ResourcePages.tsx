import { useCallback, type ComponentType } from 'react';
import { Redirect, Route, Switch, useParams, useRouteMatch } from 'react-router-dom';
import type { Rules } from 'shared/validation';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { NEW } from 'utils/drafts';
import { idFromPath } from 'utils/idInPath';
import type { ResourceProps } from './createResource';
import { useInjectResource, useMay } from './hooks';
import Toast from './Toast';
import type { AnyRow } from './types';
import useTexts from './useTexts';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R> {
  /** Each may be left out where the back end lacks what it needs. */
  ListPage?: ComponentType;
  DetailPage?: ComponentType<{ id: string }>;
  FormPage?: ComponentType<{ id: string }>;
}

/** Starts a resource's slice and sagas, and shows the page that the URL names. */
export default function ResourcePages<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const { resource, ListPage, DetailPage, FormPage } = props;
  const {
    actions,
    selectors,
    access,
    can,
    paths,
    description: { path },
  } = resource;
  useInjectResource(resource);
  const text = useTexts(resource);
  const dispatch = useAppDispatch();
  const confirmation = useAppSelector(selectors.confirmation);
  const dismiss = useCallback(() => void dispatch(actions.dismiss()), [dispatch, actions]);
  const id = idFromPath(useParams<{ id?: string }>().id ?? NEW);
  const isNew = useRouteMatch(`${path}/new`);
  const isEdit = useRouteMatch(`${path}/:id/edit`);
  const may = useMay(resource, isNew ? 'create' : isEdit ? 'update' : 'read');

  const pages = (
    <>
      <Switch>
        <Route exact path={path}>
          {can.list && ListPage ? (
            <ListPage />
          ) : (
            <Redirect to={can.create ? paths.form(NEW) : '/'} />
          )}
        </Route>
        <Route path={`${path}/new`}>
          {can.create && FormPage ? (
            <FormPage key={NEW} id={NEW} />
          ) : (
            <Redirect to={paths.list()} />
          )}
        </Route>
        <Route path={`${path}/:id/edit`}>
          {can.update && FormPage ? (
            <FormPage key={id} id={id} />
          ) : (
            <Redirect to={paths.detail(id)} />
          )}
        </Route>
        <Route path={`${path}/:id`}>{DetailPage && <DetailPage key={id} id={id} />}</Route>
      </Switch>
      <Toast text={confirmation && text(confirmation)} onDone={dismiss} />
    </>
  );
  if (!access) return pages;
  return (
    <access.Guard title={resource.messages.title} isAllowed={access.may && may}>
      {pages}
    </access.Guard>
  );
}
