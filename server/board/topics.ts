import type { Topic } from '../../app/shared/board/types';
import type { Query } from './database';
import { boardError } from './errors';

const COLUMNS = ['slug', 'name', 'description'] as const;

export const listTopics = (query: Query): Promise<Topic[]> =>
  query((db) => db.selectFrom('topics').select(COLUMNS).orderBy('slug').execute());

export async function requireTopic(query: Query, slug: string): Promise<Topic> {
  // PostgreSQL would fail on a NUL character, not find nothing.
  const topic =
    !slug.includes('\0') &&
    (await query((db) =>
      db.selectFrom('topics').select(COLUMNS).where('slug', '=', slug).executeTakeFirst(),
    ));
  if (!topic) throw boardError('topic_not_found', 'There is no such topic.');
  return topic;
}
