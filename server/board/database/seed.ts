import { randomUUID } from 'node:crypto';
import { sql, type Kysely } from 'kysely';
import { digest } from '../../accounts/digest';
import { hashPassword } from '../../accounts/passwords';
import type { Engine } from '../../database';
import { timestamp } from '../../database/timestamp';
import type { Schema } from './schema';

/** The `authorId` of a link that nobody wrote. Real accounts count from 1. */
export const NO_AUTHOR = 0;

/** By topic, in the order in which the board shows them. */
const LINKS: Record<string, Record<string, string>> = {
  react: {
    'https://react.dev/learn/thinking-in-react': 'Thinking in React: from a design to components',
    'https://react.dev/learn/you-might-not-need-an-effect': 'When you do not need an effect',
  },
  redux: {
    'https://redux.js.org/tutorials/index': 'The official Redux tutorials',
    'https://redux.js.org/usage/deriving-data-selectors': 'Deriving data with selectors',
    'https://redux-saga.js.org/docs/introduction/BeginnerTutorial/': 'A first saga, step by step',
  },
  testing: {
    'https://testing-library.com/docs/queries/about': 'Which Testing Library query to use',
    'https://jestjs.io/docs/snapshot-testing': 'Snapshot tests in Jest',
  },
  typescript: {
    'https://react.dev/learn/typescript': 'Types for props, hooks and events',
    'https://www.typescriptlang.org/docs/handbook/2/narrowing.html':
      'Narrowing, which is how a reducer knows its action',
  },
};

/** Every link needs a row in `accounts`. Sign-in and reset-password refuse a name with no `@`. */
async function addNoAuthor(db: Kysely<Schema>, engine: Engine) {
  const givenId = sql.raw(engine === 'postgres' ? 'overriding system value' : '');
  await sql`
    insert into accounts (id, email, password_hash) ${givenId}
    values (${NO_AUTHOR}, 'nobody', ${await hashPassword(randomUUID())})
  `.execute(db);
}

export async function seed(db: Kysely<Schema>, engine: Engine) {
  // A later migration may have changed the topics.
  const topics = await db.selectFrom('topics').select('slug').execute();
  const rows = Object.entries(LINKS)
    .filter(([topic]) => topics.some(({ slug }) => slug === topic))
    .flatMap(([topic, links]) =>
      Object.entries(links).map(([url, description]) => ({
        topic,
        url,
        description,
        authorId: NO_AUTHOR,
        fingerprint: digest(topic, NO_AUTHOR, url, description),
        createdAt: timestamp(),
      })),
    );
  if (rows.length === 0) return;

  await addNoAuthor(db, engine);
  // The board shows the newest first.
  await db.insertInto('links').values(rows.reverse()).execute();
}
