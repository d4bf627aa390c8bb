import { useRef, type ReactNode } from 'react';
import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import type { RequestState } from 'api/requestState';
import Button from 'components/Button';
import Notice from 'components/Notice';
import RequestStatus from 'components/RequestStatus';
import Table, { type Props as TableProps } from 'components/Table';
import type { FilteredQuery } from 'shared/filteredQuery';
import type { ListColumns, PageOf } from 'shared/list';
import Filter from './Filter';
import messages from './messages';
import Pager from './Pager';
import styles from './styles.module.css';
import useStepBack from './useStepBack';

interface Props<Row>
  extends
    Pick<TableProps<Row>, 'label' | 'rows' | 'columns' | 'pathOf'>,
    ListColumns,
    Omit<PageOf<Row>, 'items'> {
  query: FilteredQuery;
  onQueryChange: (change: Partial<FilteredQuery>, how?: 'push' | 'replace') => void;
  request: RequestState;
  onRetry: () => void;
  /** What to say when there are no rows at all. */
  empty: MessageDescriptor | string;
  /** The controls of `query.filters`, after the text filter. */
  filters?: ReactNode;
  /** At the end of their row. */
  actions?: ReactNode;
}

/** A table with a filter and a pager, and what stands in its place while there is none to show. */
export default function ListView<Row extends { id: number | string }>(props: Props<Row>) {
  const { label, rows, columns, pathOf, sortable, query, onQueryChange, request } = props;
  const { page, sort, q, filters = {} } = query;
  const { total, isTotalCapped = false, empty } = props;
  const top = useRef<HTMLDivElement>(null);

  // With a push, Back would lead to the empty page.
  useStepBack({ page, request, isEmpty: rows.length === 0 }, () =>
    onQueryChange({ page: page - 1 }, 'replace'),
  );

  /** The control that was used may go, and the new rows are read from the top. */
  function restart(change: Partial<FilteredQuery>) {
    onQueryChange(change);
    top.current?.focus();
  }

  const offer = (
    text: MessageDescriptor,
    action: MessageDescriptor,
    change: Partial<FilteredQuery>,
  ) => (
    <Notice
      actions={
        <Button onClick={() => restart(change)}>
          <FormattedMessage {...action} />
        </Button>
      }
    >
      <FormattedMessage {...text} values={{ text: q }} />
    </Notice>
  );

  function content() {
    if (request.status === 'failed' || (request.status === 'pending' && rows.length === 0)) {
      return <RequestStatus request={request} isEmpty onRetry={props.onRetry} />;
    }
    if (rows.length > 0) {
      return (
        <>
          <Table
            {...{ label, rows, columns, pathOf, sortable, sort }}
            isBusy={request.status === 'pending'}
            onSort={(next) => onQueryChange({ sort: next })}
          />
          <Pager page={page} hasNext={props.hasNext} onChange={(next) => restart({ page: next })} />
        </>
      );
    }
    if (page > 1) return offer(messages.pastEnd, messages.toStart, { page: 1 });
    const cleared = Object.keys(filters).map((name) => [name, ''] as const);
    if (cleared.length > 0) {
      return offer(messages.noFilterMatch, messages.showAll, {
        q: '',
        filters: Object.fromEntries(cleared),
      });
    }
    if (q) return offer(messages.noMatch, messages.showAll, { q: '' });
    return <Notice>{typeof empty === 'string' ? empty : <FormattedMessage {...empty} />}</Notice>;
  }

  return (
    <>
      <div ref={top} tabIndex={-1} className={styles.top}>
        {props.searchable.length > 0 && (
          <Filter value={q} onChange={(text) => text !== q && onQueryChange({ q: text })} />
        )}
        {props.filters}
        <p role="status" className={styles.count}>
          {request.status !== 'failed' && total !== undefined && (
            <FormattedMessage
              {...(isTotalCapped ? messages.moreThan : messages.total)}
              values={{ total }}
            />
          )}{' '}
          <span className={styles.spoken}>
            {request.status === 'done' && (
              <FormattedMessage {...messages.shown} values={{ count: rows.length, page }} />
            )}
          </span>
        </p>
        {props.actions}
      </div>
      {content()}
    </>
  );
}
