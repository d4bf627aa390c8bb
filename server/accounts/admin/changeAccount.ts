import type { AccountValues } from '../../../app/shared/accounts/admin';
import { ApiError } from '../../api/errors';
import { timestamp } from '../../database/timestamp';
import type { AccountQuery } from '../tables';

export const noSuchAccount = () => new ApiError(404, 'not_found', 'There is no such account.');

/** Resolves to the changed account. Refuses to leave the site without an admin who can sign in. */
export const changeAccount = (
  query: AccountQuery,
  id: number,
  { role, isDisabled }: Pick<AccountValues, 'role' | 'isDisabled'>,
) =>
  query((database) =>
    database.transaction().execute(async (db) => {
      // Changes nothing, but locks one row, so that two admins cannot remove each other at once.
      await db
        .updateTable('accounts')
        .set((row) => ({ siteRole: row.ref('siteRole') }))
        .where('id', '=', (eb) => eb.selectFrom('accounts').select('id').orderBy('id').limit(1))
        .execute();

      const old = await db
        .selectFrom('accounts')
        .selectAll()
        .where('id', '=', id)
        .executeTakeFirst();
      if (!old) throw noSuchAccount();
      const disabledSince = isDisabled ? (old.disabledSince ?? timestamp()) : null;
      const change = { siteRole: role, disabledSince };
      await db.updateTable('accounts').set(change).where('id', '=', id).execute();

      const admin = await db
        .selectFrom('accounts')
        .select('id')
        .where((eb) => eb.and({ siteRole: 'admin', disabledSince: null }))
        .where('passwordHash', '!=', '')
        .executeTakeFirst();
      if (!admin && (role !== 'admin' || isDisabled)) {
        throw new ApiError(409, 'last_admin', 'Make another account an admin first.');
      }

      // On enabling too, because a sign-in or a mail may have been under way when it was disabled.
      if (disabledSince !== old.disabledSince) {
        await db.deleteFrom('sessions').where('accountId', '=', id).execute();
        await db.deleteFrom('passwordLinks').where('accountId', '=', id).execute();
      }
      return { ...old, ...change };
    }),
  );
