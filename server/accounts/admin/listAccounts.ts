import { sql } from 'kysely';
import type { ListedAccount } from '../../../app/shared/accounts/admin';
import { PAGE_SIZE, sortOf, type ListQuery } from '../../../app/shared/list';
import type { Account, AccountQuery } from '../tables';

export const toListed = (account: Account): ListedAccount => ({
  id: account.id,
  email: account.email,
  role: account.siteRole,
  isDisabled: account.disabledSince !== null,
  locale: null,
  status: account.disabledSince ? 'disabled' : account.passwordHash ? 'active' : 'invited',
});

export const listAccounts = (query: AccountQuery, list: ListQuery) =>
  query(async (db) => {
    const { column, isDescending } = sortOf(list);
    const direction = isDescending ? 'desc' : 'asc';
    const pattern = `%${list.q.toLowerCase().replace(/[!%_]/g, '!$&')}%`;
    const matching = db
      .selectFrom('accounts')
      // A seed may give its rows an owner with the id 0, who is nobody.
      .where('id', '>', 0)
      .where(sql<boolean>`email like ${pattern} escape '!'`);

    const { count } = await matching
      .select(({ fn }) => fn.countAll().as('count'))
      .executeTakeFirstOrThrow();
    const accounts = await matching
      .selectAll()
      .orderBy(column === 'role' ? 'siteRole' : column === 'email' ? column : 'id', direction)
      .orderBy('id', direction)
      .limit(PAGE_SIZE)
      .offset((list.page - 1) * PAGE_SIZE)
      .execute();
    const total = Number(count);
    return { items: accounts.map(toListed), hasNext: list.page * PAGE_SIZE < total, total };
  });
