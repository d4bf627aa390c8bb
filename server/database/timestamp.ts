/** Times are stored as ISO 8601 text in UTC, which both databases sort correctly. */
export const timestamp = (fromNowMs = 0) => new Date(Date.now() + fromNowMs).toISOString();
