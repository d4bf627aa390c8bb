// What crosses the wire. The server is checked against these types too.
import type { Problems } from './rules';

export interface Topic {
  slug: string;
  name: string;
  description: string;
}

export interface NewLink {
  url: string;
  description: string;
}

export interface Link extends NewLink {
  id: number;
  authorId: number;
  createdAt: string;
}

export interface LinkPage {
  topic: Topic;
  links: Link[];
  /** The `before` that asks for the next page. Null on the last. */
  next: number | null;
}

export interface Credentials {
  email: string;
  password: string;
}

export interface User {
  id: number;
  email: string;
}

export interface SessionInfo {
  user: User | null;
  csrfToken: string;
}

export const STATUS_OF = {
  unauthenticated: 401,
  wrong_credentials: 401,
  invalid_csrf_token: 403,
  not_author: 403,
  topic_not_found: 404,
  link_not_found: 404,
  email_taken: 409,
  invalid_cursor: 400,
  invalid_fields: 422,
  too_many_attempts: 429,
  unavailable: 503,
};

export type ErrorCode = keyof typeof STATUS_OF;

export interface ErrorDetails {
  fields?: Problems;
  /** In seconds. */
  retryAfter?: number;
}
