import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import ButtonLink, { DownloadLink } from 'components/ButtonLink';
import ListView from 'components/ListView';
import Notice from 'components/Notice';
import Page from 'components/Page';
import type { Column } from 'components/Value';
import type { Rules } from 'shared/validation';
import { useAppSelector } from 'store/hooks';
import { NEW } from 'utils/drafts';
import useListQuery from 'utils/useListQuery';
import { MAIN_LIST } from './actions';
import type { ResourceProps } from './createResource';
import Filters from './Filters';
import { useList, useMay } from './hooks';
import IgnoredNotice from './IgnoredNotice';
import type { AnyRow } from './types';
import useTexts from './useTexts';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R> {
  columns: readonly Column<Row>[];
  /** Further buttons, beside the heading. */
  actions?: ReactNode;
  /** Above the list. */
  children?: ReactNode;
}

/** A page with the rows in a table, their filters, and the ways to a new row and to an export. */
export default function ResourceList<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const { resource, columns } = props;
  const { description, paths, api, selectors, can } = resource;
  const text = useTexts(resource);
  const [query, changeQuery] = useListQuery(description);
  const { load, ...list } = useList(resource, MAIN_LIST, query);
  const unsavedId = useAppSelector(selectors.unsavedId);
  const mayCreate = useMay(resource, 'create');
  const decimal = useIntl().formatNumber(0.5).includes(',') ? 'comma' : 'point';

  const actions = (
    <>
      {props.actions}
      {api.exportUrl && (
        <DownloadLink href={api.exportUrl(query, decimal)}>{text('export')}</DownloadLink>
      )}
      {can.create && mayCreate && (
        <ButtonLink isPrimary to={paths.form(NEW)}>
          {text('create')}
        </ButtonLink>
      )}
    </>
  );

  return (
    <Page isDense title={text('title')} actions={actions}>
      {unsavedId !== undefined && (
        <Notice
          isError
          actions={<ButtonLink to={paths.form(unsavedId)}>{text('resume')}</ButtonLink>}
        >
          {text('notSaved')}
        </Notice>
      )}
      {props.children}
      <IgnoredNotice description={description} list={list} />
      <ListView
        {...list}
        label={text('title')}
        columns={columns}
        sortable={description.sortable}
        searchable={description.searchable}
        query={query}
        filters={
          <Filters
            resource={resource}
            filters={query.filters}
            onChange={(filters) => changeQuery({ filters })}
          />
        }
        pathOf={resource.hasDetailPage ? paths.detail : undefined}
        empty={text('empty')}
        onQueryChange={changeQuery}
        onRetry={load}
      />
    </Page>
  );
}
