import type { User } from '../../app/shared/accounts/types';
import type { Link, LinkPage, NewLink, Topic } from '../../app/shared/board/types';
import { digest } from '../accounts/digest';
import { timestamp } from '../database/timestamp';
import type { Query } from './database';
import { boardError } from './errors';

export const PAGE_SIZE = 20;

const COLUMNS = ['id', 'url', 'description', 'authorId', 'createdAt'] as const;

/** Newest first. Unlike an offset, `before` costs the same at any depth and never shifts. */
export async function listLinks(query: Query, topic: Topic, before: number | null) {
  const rows = await query((db) => {
    const all = db.selectFrom('links').select(COLUMNS).where('topic', '=', topic.slug);
    return (before === null ? all : all.where('id', '<', before))
      .orderBy('id', 'desc')
      .limit(PAGE_SIZE + 1)
      .execute();
  });
  const links = rows.slice(0, PAGE_SIZE);
  const next = rows.length > PAGE_SIZE ? (links.at(-1)?.id ?? null) : null;
  return { topic, links, next } satisfies LinkPage;
}

/** The same text from the same author is the same link, so a retry finds the first try's row. */
export function saveLink(query: Query, topic: Topic, author: User, { url, description }: NewLink) {
  const fingerprint = digest(topic.slug, author.id, url, description);
  const row = { topic: topic.slug, authorId: author.id, url, description, fingerprint };

  return query(async (db): Promise<{ link: Link; isNew: boolean }> => {
    const inserted = await db
      .insertInto('links')
      .values({ ...row, createdAt: timestamp() })
      .onConflict((conflict) => conflict.column('fingerprint').doNothing())
      .returning(COLUMNS)
      .executeTakeFirst();
    if (inserted) return { link: inserted, isNew: true };

    const earlier = db.selectFrom('links').select(COLUMNS).where('fingerprint', '=', fingerprint);
    return { link: await earlier.executeTakeFirstOrThrow(), isNew: false };
  });
}

export async function deleteLink(query: Query, id: number | null, user: User) {
  const link =
    id !== null &&
    (await query((db) =>
      db.selectFrom('links').select('authorId').where('id', '=', id).executeTakeFirst(),
    ));
  if (!link) throw boardError('link_not_found', 'There is no such link.');
  if (link.authorId !== user.id) throw boardError('not_author', 'Only its author may delete it.');
  await query((db) => db.deleteFrom('links').where('id', '=', id).execute());
}
