import type { Generated } from 'kysely';
import type { AccountSchema } from '../../accounts/tables';

/** The tables as the last migration leaves them. */
export interface Schema extends AccountSchema {
  topics: { slug: string; name: string; description: string };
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
