/**
 * The options for a request to API_BASE_URL. `cookies` is API_COOKIES.
 *
 * A browser does not tell where a redirect leads before it has followed it, with the headers. So
 * only a request that carries nothing secret follows one.
 */
export default function crossOrigin(init: RequestInit, cookies?: string): RequestInit {
  const { credentials = cookies === 'false' ? 'omit' : 'include', headers } = init;
  const hasSecrets =
    credentials !== 'omit' ||
    [...new Headers(headers).keys()].some((name) => !/^(accept|content-type)$/.test(name));
  return { ...init, mode: 'cors', credentials, ...(hasSecrets && { redirect: 'manual' }) };
}
