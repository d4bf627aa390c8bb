import { OptionValue, TextValue, type Column } from 'components/Value';
import type { ListedAccount } from 'shared/accounts/admin';
import { labels, roles, statuses } from './messages';

export const columns: Column<ListedAccount>[] = [
  { name: 'email', label: labels.email, render: (row) => <TextValue value={row.email} /> },
  {
    name: 'role',
    label: labels.role,
    render: (row) => <OptionValue value={row.role} options={roles} />,
  },
  {
    name: 'status',
    label: labels.status,
    render: (row) => <OptionValue value={row.status} options={statuses} />,
  },
];
