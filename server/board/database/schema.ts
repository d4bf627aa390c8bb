import type { Generated } from 'kysely';

/** The tables as the last migration leaves them. */
export interface Schema {
  topics: { slug: string; name: string; description: string };
  accounts: { id: Generated<number>; email: string; passwordHash: string };
  sessions: { tokenHash: string; accountId: number; expiresAt: string };
  attempts: { key: string; count: number; expiresAt: string };
  links: {
    id: Generated<number>;
    topic: string;
    authorId: number;
    url: string;
    description: string;
    fingerprint: string;
    createdAt: string;
  };
}
