import isObject from 'shared/isObject';
import request from 'utils/request';
import { apiUrl } from 'utils/settings';

/** Null when no API answers, as on a static host. */
export async function getVersion(): Promise<string | null> {
  const body = await request(apiUrl('/ping')).catch(() => null);
  return isObject(body) && typeof body.version === 'string' ? body.version : null;
}
