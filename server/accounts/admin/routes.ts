import { Router, type Request } from 'express';
import { accountDescription, accountRules } from '../../../app/shared/accounts/admin';
import { invitationMail } from '../../../app/shared/accounts/mails';
import { newAccountRules } from '../../../app/shared/accounts/rules';
import type { User } from '../../../app/shared/accounts/types';
import { readListQuery } from '../../../app/shared/list';
import type { Permission } from '../../../app/shared/resource';
import { createCheck } from '../../../app/shared/validation';
import { parseId, parseJson, readBody } from '../../api/input';
import { searchOf } from '../../api/rowInput';
import { emailTaken } from '../accounts';
import { noMail, type Mailer } from '../mail';
import { createLink } from '../passwordLinks';
import { requireAdmin } from '../requireUser';
import type { AccountQuery } from '../tables';
import { changeAccount, noSuchAccount } from './changeAccount';
import { listAccounts, toListed } from './listAccounts';

const INVITATION_DAYS = 7;

const { role, isDisabled } = accountRules;
const checkInvitation = createCheck({ email: newAccountRules.email, role });
const checkChange = createCheck({ role, isDisabled });

function idOf(request: Request) {
  const id = parseId(request.params.id);
  if (id === null) throw noSuchAccount();
  return id;
}

/** What the pages must not offer of the routes below. An account is disabled, and never deleted. */
export function deniedOfAccounts({ isAdmin }: User, hasMail = false): Permission[] {
  if (!isAdmin) return ['read', 'create', 'update', 'remove'];
  return hasMail ? ['remove'] : ['create', 'remove'];
}

/** For admins: list the accounts, invite someone, change a role, and disable an account. */
export function adminRoutes(query: AccountQuery, mailer?: Mailer) {
  const router = Router();

  router.use(async (request, _response, next) => {
    await requireAdmin(query, request);
    next();
  });

  router.get('/', async (request, response) => {
    response.json(await listAccounts(query, readListQuery(searchOf(request), accountDescription)));
  });

  router.post('/', parseJson, async (request, response) => {
    if (!mailer) throw noMail();
    const { email, role: siteRole } = readBody(request, checkInvitation);
    // Someone who has not chosen a password yet can be invited again.
    const account = await query((db) =>
      db
        .insertInto('accounts')
        .values({ email, siteRole, passwordHash: '' })
        .onConflict((conflict) =>
          conflict
            .column('email')
            .doUpdateSet({ siteRole, disabledSince: null })
            .where('accounts.passwordHash', '=', ''),
        )
        .returningAll()
        .executeTakeFirst(),
    );
    if (!account) throw emailTaken();

    // The earlier mail may have gone astray.
    await query((db) =>
      db.deleteFrom('passwordLinks').where('accountId', '=', account.id).execute(),
    );
    const path = await createLink(query, account.id, INVITATION_DAYS * 24 * 60);
    const letter = { to: email, texts: invitationMail, path, values: { days: INVITATION_DAYS } };
    mailer.send(request, () => Promise.resolve(letter));
    response.status(201).json(toListed(account));
  });

  router.get('/:id', async (request, response) => {
    const account = await query((db) =>
      db.selectFrom('accounts').selectAll().where('id', '=', idOf(request)).executeTakeFirst(),
    );
    if (!account) throw noSuchAccount();
    response.json(toListed(account));
  });

  router.put('/:id', parseJson, async (request, response) => {
    const change = readBody(request, checkChange);
    response.json(toListed(await changeAccount(query, idOf(request), change)));
  });

  return router;
}
