import Details from 'components/Details';
import ResourceDetail from 'containers/Resource/ResourceDetail';
import ResourceList from 'containers/Resource/ResourceList';
import ResourcePages from 'containers/Resource/ResourcePages';
import { columns } from './columns';
import FormPage from './FormPage';
import resource from './resource';

const ListPage = () => <ResourceList resource={resource} columns={columns} />;

const DetailPage = ({ id }: { id: string }) => (
  <ResourceDetail resource={resource} id={id}>
    {(row) => <Details row={row} columns={columns} />}
  </ResourceDetail>
);

/** For admins: lists the accounts, invites someone, changes a role, and disables an account. */
export default function AccountsPage() {
  return <ResourcePages resource={resource} {...{ ListPage, DetailPage, FormPage }} />;
}
