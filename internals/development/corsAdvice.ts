/** A request that the browser gave no answer to. */
export interface Refused {
  origin: string;
  method: string;
  /** The names of the headers that the API has to allow. */
  headers: string[];
  hasCookies: boolean;
}

const SIMPLE_METHODS = ['GET', 'HEAD', 'POST'];

/** Whether a browser asks with OPTIONS first. */
export const needsPreflight = ({ method, headers }: Refused) =>
  !SIMPLE_METHODS.includes(method) || headers.length > 0;

/** The first rule of CORS that the API's answer breaks, with its fix. */
export function corsAdvice(request: Refused, answer: Response) {
  const { origin, method, headers, hasCookies } = request;
  const allowed = (what: string) => answer.headers.get(`access-control-allow-${what}`) ?? '';
  function allows(what: string, name: string) {
    const listed = allowed(what)
      .toLowerCase()
      .split(/\s*,\s*/);
    const isWild = listed.includes('*') && !hasCookies;
    return isWild || listed.includes(name.toLowerCase());
  }
  const isPreflight = needsPreflight(request);
  const isRedirect = answer.status >= 300 && answer.status < 400;

  if (isRedirect && (isPreflight || !allowed('origin'))) {
    return `the API redirects it to ${answer.headers.get('location')}. Give the endpoint that exact path.`;
  }
  if (allowed('origin') === '*' && hasCookies) {
    return 'the API allows any origin (*), which rules out cookies. Set API_COOKIES=false if it needs none.';
  }
  if (![origin, '*'].includes(allowed('origin'))) {
    return `the API does not allow ${origin}. Have it send that as Access-Control-Allow-Origin, or use API_PROXY in place of API_BASE_URL.`;
  }
  if (hasCookies && allowed('credentials') !== 'true') {
    return 'the API does not allow cookies. Have it send Access-Control-Allow-Credentials: true, or set API_COOKIES=false.';
  }
  if (isPreflight && !answer.ok) {
    return `the API answers the browser's OPTIONS request with ${answer.status}. Have it answer that with 204, without asking for a sign-in.`;
  }
  if (!SIMPLE_METHODS.includes(method) && !allows('methods', method)) {
    return `the API does not allow ${method}. Add it to Access-Control-Allow-Methods.`;
  }
  const missing = headers.filter((name) => !allows('headers', name));
  if (missing.length > 0) {
    return `the API does not allow ${missing.join(', ')}. Add that to Access-Control-Allow-Headers.`;
  }
  return undefined;
}
