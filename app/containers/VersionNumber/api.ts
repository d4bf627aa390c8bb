import http from 'api/http';
import isObject from 'shared/isObject';
import { apiUrl } from 'utils/settings';

/** Null when no API answers, as on a static host. */
export async function getVersion(): Promise<string | null> {
  const result = await http(apiUrl('/ping'));
  const body = result.ok && result.answer;
  return isObject(body) && typeof body.version === 'string' ? body.version : null;
}
