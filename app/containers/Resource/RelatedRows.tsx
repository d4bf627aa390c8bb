import { useId, useMemo } from 'react';
import { useIntl } from 'react-intl';
import { Link } from 'react-router-dom';
import ButtonLink from 'components/ButtonLink';
import Notice from 'components/Notice';
import RequestStatus from 'components/RequestStatus';
import Table from 'components/Table';
import Toolbar from 'components/Toolbar';
import type { Column } from 'components/Value';
import { FIRST_PAGE } from 'shared/list';
import type { Id } from 'shared/resource';
import type { Rules } from 'shared/validation';
import type { ResourceProps } from './createResource';
import { useInjectResource, useList, useMay } from './hooks';
import IgnoredNotice from './IgnoredNotice';
import styles from './styles.module.css';
import type { AnyRow } from './types';
import useTexts from './useTexts';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R> {
  columns: readonly Column<Row>[];
  /** The relation, which the description has to list as `filterable`, and the row that it refers to. */
  field: keyof R & string;
  id: Id;
}

/** For a parent's page: the newest rows that refer to it, and the way to a new one. */
export default function RelatedRows<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const { dialect, can } = props.resource;
  const mayRead = useMay(props.resource, 'read');
  return dialect.filter && can.list && mayRead ? <Rows {...props} /> : null;
}

function Rows<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const { resource, columns, field, id } = props;
  const { paths, relations, description, can, hasDetailPage } = resource;
  // Without the filter, the back end would answer with every parent's rows.
  if (!description.filterable?.includes(field)) {
    throw new Error(`Add '${field}' to \`filterable\` in the description of ${resource.key}.`);
  }
  useInjectResource(resource);
  const text = useTexts(resource);
  const label = useIntl().formatMessage(resource.labels[field]);
  const mayCreate = useMay(resource, 'create');
  const headingId = useId();
  const query = useMemo(() => ({ ...FIRST_PAGE, filters: { [field]: String(id) } }), [field, id]);
  const list = useList(resource, field, query);
  const isLoaded = list.query === query && list.request.status === 'done';

  // "Invoices with this Payer", where "Invoices" could mean two lists, or the parent's own kind.
  const parentPath = relations.find((each) => each.field === field)?.target.path;
  const others = [
    description,
    ...relations.filter((each) => each.field !== field).map(({ target }) => target),
  ];
  const title = others.some(({ path }) => path === parentPath)
    ? text('relatedAs', { label })
    : text('title');

  function content() {
    if (!isLoaded) return <RequestStatus request={list.request} isEmpty onRetry={list.load} />;
    if (list.rows.length === 0) return <Notice>{text('empty')}</Notice>;
    const shown = columns.filter(({ name }) => name !== field);
    return (
      <>
        <IgnoredNotice description={description} list={list} />
        <Table
          label={title}
          rows={list.rows}
          columns={shown}
          pathOf={hasDetailPage ? paths.detail : undefined}
        />
        {list.hasNext && <Link to={paths.list(query)}>{text('allRelated')}</Link>}
      </>
    );
  }

  return (
    <section aria-labelledby={headingId} className={styles.related}>
      <Toolbar>
        <h2 id={headingId}>{title}</h2>
        {can.create && mayCreate && (
          <ButtonLink to={paths.create(query.filters)}>{text('create')}</ButtonLink>
        )}
      </Toolbar>
      {content()}
    </section>
  );
}
