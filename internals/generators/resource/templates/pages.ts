import { quote } from '../../format';
import type { Field } from '../fields';
import { titleOf, type Resource } from '../model';
import { imports, named } from './imports';
import { navText } from './texts';
import { PARTS } from './types';

export const pathsOf = ({ path }: Resource) => [
  path,
  `${path}/new`,
  `${path}/:id`,
  `${path}/:id/edit`,
];

export function feature(resource: Resource) {
  const [list, ...others] = pathsOf(resource);
  const { id, text } = navText(resource);
  return `
    import { defineMessage } from 'react-intl';
    import type { Feature } from 'containers/App/types';
    import component from './Loadable';

    const page = { component, prerender: false };
    const navLabel = defineMessage({ id: '${id}', defaultMessage: ${quote(text)} });

    export default {
      routes: [
        { ...page, path: '${list}', navLabel },
        ${others.map((path) => `{ ...page, path: '${path}' },`).join('\n')}
      ],
    } satisfies Feature;`;
}

export const paths = ({ path }: Resource) => `
  import { writeListQuery, type ListQuery } from 'shared/list';
  import { NEW } from 'utils/drafts';
  import urlPart from 'utils/urlPart';

  export const listPath = (query: ListQuery) => \`${path}\${writeListQuery(query)}\`;

  export const detailPath = (id: number | string) => \`${path}/\${urlPart(id)}\`;

  export const formPath = (id: string) => (id === NEW ? '${path}/new' : \`\${detailPath(id)}/edit\`);`;

export function index(resource: Resource) {
  const { Many, hasAccounts } = resource;
  const [list, create, detail, edit] = pathsOf(resource);
  const routes = `<Switch>
    <Route exact path="${list}" component={ListPage} />
    <Route path="${create}"><FormPage key={NEW} id={NEW} /></Route>
    <Route path="${edit}"><FormPage key={id} id={id} /></Route>
    <Route path="${detail}"><DetailPage key={id} id={id} /></Route>
  </Switch>`;

  return `${imports(
    `import { Route, Switch, useParams } from 'react-router-dom';
    import { NEW } from 'utils/drafts';
    import { useInjectReducer } from 'utils/injectReducer';
    import { useInjectSaga } from 'utils/injectSaga';
    import { KEY } from './constants';
    import DetailPage from './DetailPage';
    import FormPage from './FormPage';
    import ListPage from './ListPage';
    import reducer from './reducer';
    import saga from './saga';`,
    hasAccounts &&
      `import SignedInPages from 'containers/Session/SignedInPages';
      import messages from './messages';`,
  )}

    export default function ${Many}() {
      useInjectReducer({ key: KEY, reducer });
      useInjectSaga({ key: KEY, saga });
      const { id = NEW } = useParams<{ id?: string }>();

      return (${hasAccounts ? `<SignedInPages title={messages.title}>${routes}</SignedInPages>` : routes});
    }`;
}

const hasOptions = ({ fields }: Resource) => fields.some(({ type }) => type === 'option');

const optionsOf = ({ name, type }: Field) => (type === 'option' ? `options={options.${name}}` : '');

export function columns(resource: Resource) {
  const { row, Row, fields, plural } = resource;
  const title = titleOf(resource);
  const column = (field: Field) => {
    const { name, type } = field;
    return `{ name: '${name}', label: labels.${name}, ${type === 'number' ? 'isNumeric: true,' : ''}
      render: (${row}) => <${PARTS[type].value} value={${row}.${name}} ${optionsOf(field)} /> },`;
  };
  const others = fields.filter((field) => field !== title);
  const long = others.filter(({ type }) => type === 'text');

  return `
    import { ${named(fields.map(({ type }) => PARTS[type].value))}, type Column } from 'components/Value';
    import type { ${Row} } from 'shared/${plural.camel}/rules';
    import { labels${hasOptions(resource) ? ', options' : ''} } from './messages';

    /** The first one links to the row's page. */
    export const columnsInTable: Column<${Row}>[] = [
      ${title ? column(title) : `{ name: 'id', label: labels.id, render: (${row}) => ${row}.id },`}
      ${others
        .filter((field) => !long.includes(field))
        .map(column)
        .join('\n')}
    ];

    export const columnsInDetails: Column<${Row}>[] = [...columnsInTable, ${long.map(column).join('\n')}];`;
}

export const useRow = ({ One, row }: Resource) => `
  import { useCallback, useEffect } from 'react';
  import { useAppDispatch, useAppSelector } from 'store/hooks';
  import { NEW } from 'utils/drafts';
  import { load${One} } from './actions';
  import { select${One}, selectRowRequest } from './selectors';

  /** Gives what the store has at once, and asks the server for the latest. */
  export default function useRow(id: string) {
    const dispatch = useAppDispatch();
    const ${row} = useAppSelector((state) => select${One}(state, id));
    const request = useAppSelector((state) => selectRowRequest(state, id));

    const load = useCallback(() => {
      if (id !== NEW) dispatch(load${One}(id));
    }, [dispatch, id]);
    useEffect(load, [load]);

    return { ${row}, request, load };
  }`;

export const listPage = ({ one, Many, plural }: Resource) => `
  import { useCallback, useEffect } from 'react';
  import { FormattedMessage, useIntl } from 'react-intl';
  import ButtonLink from 'components/ButtonLink';
  import ListView from 'components/ListView';
  import Notice from 'components/Notice';
  import Page from 'components/Page';
  import { ${one}Columns } from 'shared/${plural.camel}/rules';
  import { useAppDispatch, useAppSelector } from 'store/hooks';
  import { NEW } from 'utils/drafts';
  import useListQuery from 'utils/useListQuery';
  import { load${Many} } from './actions';
  import { columnsInTable } from './columns';
  import messages from './messages';
  import { detailPath, formPath } from './paths';
  import { selectHasNext, selectListRequest, select${Many}, selectUnsavedId } from './selectors';

  export default function ListPage() {
    const { formatMessage } = useIntl();
    const dispatch = useAppDispatch();
    const [query, changeQuery] = useListQuery(${one}Columns);
    const rows = useAppSelector(select${Many});
    const hasNext = useAppSelector(selectHasNext);
    const request = useAppSelector(selectListRequest);
    const unsavedId = useAppSelector(selectUnsavedId);
    const title = formatMessage(messages.title);

    const load = useCallback(() => void dispatch(load${Many}(query)), [dispatch, query]);
    useEffect(load, [load]);

    return (
      <Page title={title}>
        {unsavedId !== undefined && (
          <Notice isError actions={<ButtonLink to={formPath(unsavedId)}>{formatMessage(messages.resume)}</ButtonLink>}>
            <FormattedMessage {...messages.notSaved} />
          </Notice>
        )}
        <ListView
          {...${one}Columns}
          {...{ query, rows, hasNext, request }}
          label={title}
          columns={columnsInTable}
          pathOf={detailPath}
          empty={messages.empty}
          actions={<ButtonLink isPrimary to={formPath(NEW)}>{formatMessage(messages.create)}</ButtonLink>}
          onQueryChange={changeQuery}
          onRetry={load}
        />
      </Page>
    );
  }`;

const FAILURES = "import failures from 'containers/Session/failures';";

export function detailPage(resource: Resource) {
  const { One, row, hasAccounts } = resource;
  const title = titleOf(resource);

  return `${imports(
    `import { useIntl } from 'react-intl';
    import { Link } from 'react-router-dom';
    import ButtonLink from 'components/ButtonLink';
    import DeleteButton from 'components/DeleteButton';
    import Details from 'components/Details';
    import Page from 'components/Page';
    import RequestStatus from 'components/RequestStatus';
    import Toolbar from 'components/Toolbar';
    import { useAppDispatch, useAppSelector } from 'store/hooks';
    import { delete${One} } from './actions';
    import { columnsInDetails } from './columns';
    import messages from './messages';
    import { formPath, listPath } from './paths';
    import { selectDeletion, selectListQuery } from './selectors';
    import useRow from './useRow';`,
    hasAccounts && FAILURES,
  )}

    export default function DetailPage({ id }: { id: string }) {
      const { formatMessage } = useIntl();
      const dispatch = useAppDispatch();
      const { ${row}, request, load } = useRow(id);
      const deletion = useAppSelector((state) => selectDeletion(state, id));
      const query = useAppSelector(selectListQuery);
      const name = ${title ? `${row}?.${title.name} || ` : ''}formatMessage(messages.name, { id });

      return (
        <Page title={name}>
          <Toolbar>
            <Link to={listPath(query)}>{formatMessage(messages.all)}</Link>
            {${row} && (
              <>
                <ButtonLink isPrimary to={formPath(id)}>{formatMessage(messages.edit)}</ButtonLink>
                <DeleteButton
                  question={formatMessage(messages.confirmDelete)}
                  name={name}
                  isBusy={deletion?.status === 'pending'}
                  onConfirm={() => dispatch(delete${One}(id))}
                />
              </>
            )}
          </Toolbar>
          <RequestStatus request={deletion} summary={messages.notDeleted} ${hasAccounts ? 'explanations={failures}' : ''} />
          <RequestStatus request={request} isEmpty={!${row}} onRetry={load} />
          {${row} && <Details row={${row}} columns={columnsInDetails} />}
        </Page>
      );
    }`;
}

export function formPage(resource: Resource) {
  const { one, One, row, fields, plural, hasAccounts } = resource;
  const input = (field: Field) =>
    `<${PARTS[field.type].input} {...form.field('${field.name}')} ${optionsOf(field)} />`;

  return `${imports(
    `import { useIntl } from 'react-intl';
    import Details from 'components/Details';
    import { ${named(fields.map(({ type }) => PARTS[type].input))} } from 'components/Field';
    import Form from 'components/Form';
    import useForm from 'components/Form/useForm';
    import Page from 'components/Page';
    import RequestStatus from 'components/RequestStatus';
    import SaveActions from 'components/SaveActions';
    import { ${one}Rules } from 'shared/${plural.camel}/rules';
    import { useAppDispatch, useAppSelector } from 'store/hooks';
    import { NEW } from 'utils/drafts';
    import { changeDraft, discardDraft, save${One} } from './actions';
    import { columnsInDetails } from './columns';
    import messages, { labels${hasOptions(resource) ? ', options' : ''} } from './messages';
    import { detailPath, listPath } from './paths';
    import { selectDraft, selectListQuery } from './selectors';
    import useRow from './useRow';`,
    hasAccounts && FAILURES,
  )}

    const explanations = { ${hasAccounts ? '...failures, ' : ''}conflict: messages.conflict };

    export default function FormPage({ id }: { id: string }) {
      const { formatMessage } = useIntl();
      const dispatch = useAppDispatch();
      const { ${row}, request, load } = useRow(id);
      const draft = useAppSelector((state) => selectDraft(state, id));
      const query = useAppSelector(selectListQuery);
      const isNew = id === NEW;
      const base = draft.base ?? ${row};
      const isReady = isNew || base !== null;

      const form = useForm({
        rules: ${one}Rules,
        labels,
        initial: base,
        draft: { ...base, ...draft.changes },
        isBusy: draft.isSaving,
        failure: draft.failure,
        onChange: (input) => dispatch(changeDraft(id, base, input)),
        onDiscard: () => dispatch(discardDraft(id)),
        onSubmit: (values) => dispatch(save${One}(id, base, values)),
      });

      const cancelTo = isNew ? listPath(query) : detailPath(id);
      const actions = <SaveActions isBusy={draft.isSaving} cancelTo={cancelTo} />;

      return (
        <Page title={formatMessage(isNew ? messages.create : messages.editTitle)}>
          <RequestStatus request={request} isEmpty={!isReady} onRetry={load} />
          {isReady && (
            <Form {...form.props} summary={messages.notSaved} {...{ explanations, actions }}>
              ${fields.map(input).join('\n')}
            </Form>
          )}
          {base && draft.failure?.code === 'conflict' && (
            <Details title={messages.theirs} row={base} columns={columnsInDetails} />
          )}
        </Page>
      );
    }`;
}
