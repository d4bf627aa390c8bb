import { loadMockBackEnd } from 'tests/entry';
import { NO_CONTENT } from './mockApi';
import { json } from './network';

/**
 * The REST collection at `path`, in memory. Hand `serve` to `mockApi`. `rows` is a Map by id, and
 * `change(id, values)` is an edit by someone else. With `isOwnApi`, a list comes as ours sends it.
 */
export function mockResource({ path, isOwnApi = false, ...options }) {
  const { rows, store, serve: answer } = loadMockBackEnd()({ path, ...options });

  function serve({ method, path: asked, query, headers, body }) {
    const idempotencyKey = headers.get('Idempotency-Key');
    const result = answer({ method, path: asked, search: `?${query}`, body, idempotencyKey });
    if (!result) return undefined;
    if (result.status === 204) return NO_CONTENT;

    if (isOwnApi && Array.isArray(result.json)) {
      const next = new URLSearchParams(query);
      next.set('page', String(Number(query.get('page') ?? 1) + 1));
      const hasNext = answer({ method, path: asked, search: `?${next}` }).json.length > 0;
      return json({ items: result.json, hasNext });
    }
    const response = json(result.json, result.status);
    return { ...response, headers: { ...response.headers, ...result.headers } };
  }

  function change(id, values) {
    const row = rows.get(String(id));
    store({ ...row, ...values }, row);
  }

  return { serve, rows, change };
}
