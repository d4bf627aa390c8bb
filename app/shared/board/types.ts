// What crosses the wire. The server is checked against these types too.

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
  /** 0 for a sample link, which nobody wrote. Real accounts count from 1. */
  authorId: number;
  createdAt: string;
}

export interface LinkPage {
  topic: Topic;
  links: Link[];
  /** The `before` that asks for the next page. Null on the last. */
  next: number | null;
}
