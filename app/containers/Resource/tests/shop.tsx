// Two resources as the generator makes them, with an addition of each kind that an owner can make.
import { put, takeEvery } from 'typed-redux-saga';
import { ownEndpoints, restEndpoints } from 'api/endpoints';
import Details from 'components/Details';
import * as Fields from 'components/Field';
import * as Values from 'components/Value';
import access from 'containers/Session/access';
import * as rule from 'shared/fields';
import ActionButton from '../ActionButton';
import createResource from '../createResource';
import ReferenceField from '../ReferenceField';
import RelatedRows from '../RelatedRows';
import ResourceDetail from '../ResourceDetail';
import ResourceForm from '../ResourceForm';
import ResourceList from '../ResourceList';
import ResourcePages from '../ResourcePages';

const { optional } = rule;

/** As the build compiles them. */
export const texts = (group, all) =>
  Object.fromEntries(
    Object.entries(all).map(([key, value]) => [
      key,
      { id: `test.${group}.${key}`, defaultMessage: [{ type: 0, value }] },
    ]),
  );

export const columnsOf = ({ labels }, renderers) =>
  Object.entries(renderers).map(([name, render]) => ({ name, label: labels[name], render }));

export function routesOf(resource, { columns, fields, details = () => null, actions = undefined }) {
  const pages = {
    ListPage: () => <ResourceList {...{ resource, columns }} />,
    DetailPage: ({ id }) => (
      <ResourceDetail {...{ resource, id, actions }}>
        {(row) => (
          <>
            <Details {...{ row, columns }} />
            {details(row)}
          </>
        )}
      </ResourceDetail>
    ),
    FormPage: ({ id }) => <ResourceForm {...{ resource, id, columns }}>{fields}</ResourceForm>,
  };
  const component = () => <ResourcePages resource={resource} {...pages} />;
  return ['', '/new', '/:id', '/:id/edit'].map((end) => ({
    path: resource.description.path + end,
    component,
  }));
}

const customerDescription = {
  path: '/customers',
  rules: {
    name: rule.text(),
    email: optional(rule.unique(rule.email())),
    site: optional(rule.url()),
    parentId: optional(rule.reference({ path: '/customers' })),
  },
  backEnd: {},
  title: 'name',
  sortable: ['name'],
  searchable: ['name'],
  filterable: ['parentId'],
};

/** On a back end that is not ours, and open to anyone. */
export const customers = createResource({
  key: 'customers',
  description: customerDescription,
  api: restEndpoints(customerDescription),
  messages: texts('customers', {
    title: 'Customers',
    one: 'customer',
    many: 'customers',
    create: 'Add a customer',
  }),
  labels: texts('customer', { name: 'Name', email: 'Email', site: 'Site', parentId: 'Parent' }),
});

const customerColumns = columnsOf(customers, {
  name: (row) => <Values.TextValue value={row.name} />,
  email: (row) => <Values.EmailValue value={row.email} />,
  site: (row) => <Values.UrlValue value={row.site} />,
  parentId: (row) => (
    <Values.RelatedValue value={row.parentId} related={row.parent} path="/customers" />
  ),
});

export const invoices = createResource({
  key: 'invoices',
  description: {
    path: '/invoices',
    rules: {
      title: rule.text(),
      customerId: rule.reference({ path: '/customers', table: 'customers', title: 'name' }),
      amount: optional(rule.money()),
      sentAt: optional(rule.datetime()),
      isUrgent: rule.boolean(),
      status: optional(rule.oneOf(['draft', 'sent', 'paid'])),
    },
    title: 'title',
    sortable: ['title'],
    searchable: ['title'],
    filterable: ['customerId', 'isUrgent', 'status'],
    check: ({ status, sentAt }) =>
      status === 'sent' && !sentAt ? { sentAt: 'required' } : undefined,
  },
  api: ownEndpoints('/invoices'),
  access,
  messages: texts('invoices', { title: 'Invoices', one: 'invoice', many: 'invoices' }),
  labels: texts('invoice', {
    title: 'Title',
    customerId: 'Customer',
    amount: 'Amount',
    sentAt: 'Sent at',
    isUrgent: 'Urgent',
    status: 'Status',
  }),
  options: { status: texts('status', { draft: 'Draft', sent: 'Sent', paid: 'Paid' }) },
  failures: texts('failures', { already_paid: 'It is paid already.' }),
  reducer: (state, action) =>
    action.type === 'test/paid'
      ? state.updateIn(['byId', action.id], (row) => ({ ...row, isUrgent: false }))
      : state,
  *saga({ typeOf }) {
    yield* takeEvery(typeOf('acted'), function* announce({ id }) {
      yield* put({ type: 'test/paid', id });
    });
  },
});

const invoiceColumns = columnsOf(invoices, {
  title: (row) => <Values.TextValue value={row.title} />,
  customerId: (row) => (
    <Values.RelatedValue value={row.customerId} related={row.customer} path="/customers" />
  ),
  amount: (row) => <Values.MoneyValue value={row.amount} />,
  sentAt: (row) => <Values.DateTimeValue value={row.sentAt} />,
  isUrgent: (row) => <Values.BooleanValue value={row.isUrgent} />,
  status: (row) => <Values.OptionValue value={row.status} options={invoices.options.status} />,
});

export const routes = [
  ...routesOf(customers, {
    columns: customerColumns,
    details: ({ id }) => (
      <>
        <RelatedRows resource={invoices} columns={invoiceColumns} field="customerId" id={id} />
        <RelatedRows resource={customers} columns={customerColumns} field="parentId" id={id} />
      </>
    ),
    fields: ({ field }) => (
      <>
        <Fields.TextField {...field('name')} />
        <Fields.TextField {...field('email')} inputMode="email" />
        <Fields.TextField {...field('site')} inputMode="url" />
        <ReferenceField {...field('parentId')} resource={customers} />
      </>
    ),
  }),
  ...routesOf(invoices, {
    columns: invoiceColumns,
    actions: ({ id, status }) =>
      status !== 'paid' && (
        <ActionButton resource={invoices} id={id} name="pay">
          Mark as paid
        </ActionButton>
      ),
    fields: ({ field }) => (
      <>
        <Fields.TextField {...field('title')} />
        <ReferenceField {...field('customerId')} resource={invoices} />
        <Fields.MoneyField {...field('amount')} />
        <Fields.DateTimeField {...field('sentAt')} />
        <Fields.CheckboxField {...field('isUrgent')} />
        <Fields.SelectField {...field('status')} options={invoices.options.status} />
      </>
    ),
  }),
];
