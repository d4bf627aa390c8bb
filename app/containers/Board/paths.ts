export const topicPath = (slug: string) => `/topics/${encodeURIComponent(slug)}`;

export const addLinkPath = (slug: string) => `${topicPath(slug)}/add`;
