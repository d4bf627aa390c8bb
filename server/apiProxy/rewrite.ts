import type { IncomingHttpHeaders } from 'node:http';
import type { Request } from 'express';

const ABSOLUTE = /^(?:https?:)?\/\/([^/?#]*)(.*)$/i;

const isUnder = (path: string, folder: string) =>
  path.startsWith(folder) && /^([/?#]|$)/.test(path.slice(folder.length));

const withoutDefaultPort = (host: string) => host.toLowerCase().replace(/:(80|443)$/, '');

/** Gives a function that turns the back end's URLs and cookie scopes in headers into the site's. */
export function rewriteForSite(backEnd: URL, prefix: string, request: Request) {
  const backEndRoot = backEnd.pathname.replace(/\/$/, '');
  const backEndApi = backEndRoot + prefix;
  const siteApi = request.baseUrl;
  const siteRoot = siteApi.slice(0, -'/api'.length);
  const siteHost = withoutDefaultPort(request.get('host') ?? '');
  const siteName = (request.hostname ?? '').toLowerCase();

  const isApi = (path: string) => isUnder(path, backEndApi);
  // An API at the root may have paths that start as the site's do. Only the request can tell.
  const isAskedUnderSiteRoot = isUnder(request.url, siteRoot);
  const isSitePath = (path: string) =>
    siteRoot && isUnder(path, siteRoot) && !(backEndApi ? isApi(path) : isAskedUnderSiteRoot);

  function toSitePath(path: string) {
    // A back end that has been told the site's path needs no help.
    if (isSitePath(path)) return path;
    if (isApi(path)) return siteApi + path.slice(backEndApi.length);
    const rest = isUnder(path, backEndRoot) ? path.slice(backEndRoot.length) : path;
    const mapped = siteRoot + (rest.startsWith('/') ? rest : `/${rest}`);
    // A browser would take what follows two slashes for a host.
    return /^\/[/\\]/.test(mapped) ? `/.${mapped}` : mapped;
  }

  function toSiteUrl(url: string) {
    const [, typedHost, path = ''] = ABSOLUTE.exec(url) ?? [];
    if (typedHost === undefined) return url.startsWith('/') ? toSitePath(url) : url;
    const host = withoutDefaultPort(typedHost);
    // The second is a URL that the back end has built from X-Forwarded-Host.
    const isOwn = host === withoutDefaultPort(backEnd.host) || (host === siteHost && isApi(path));
    return isOwn ? toSitePath(path) : url;
  }

  /** A cookie for `/rest` has to reach an API at `/rest/v1` here too. */
  function toSiteScope(path: string) {
    const folder = path.replace(/\/$/, '');
    const isInPrefix = folder.length > backEndRoot.length && backEndApi.startsWith(`${folder}/`);
    return isInPrefix ? siteApi : toSitePath(path);
  }

  function toSiteAttribute(attribute: string) {
    const [, name = '', value = ''] = /^\s*(\w+)\s*=(.*)$/.exec(attribute) ?? [];
    const given = value.trim();
    // `Path=/` fits any site, and a `__Host-` cookie must keep it.
    if (/^path$/i.test(name) && /^\/./.test(given)) return [` ${name}=${toSiteScope(given)}`];
    const isForeign =
      /^domain$/i.test(name) && !`.${siteName}`.endsWith(given.toLowerCase().replace(/^\.?/, '.'));
    return isForeign ? [] : [attribute];
  }

  function toSiteCookie(cookie: string) {
    const [pair, ...attributes] = cookie.split(';');
    return [pair, ...attributes.flatMap(toSiteAttribute)].join(';');
  }

  return (headers: IncomingHttpHeaders) => {
    headers.location &&= toSiteUrl(headers.location);
    headers['content-location'] &&= toSiteUrl(headers['content-location']);
    headers.link &&= String(headers.link).replace(/(?<=<)[^>]*/g, toSiteUrl);
    headers.refresh &&= String(headers.refresh).replace(/(?<=url=['"]?)[^'"]+/i, toSiteUrl);
    headers['set-cookie'] &&= headers['set-cookie'].map(toSiteCookie);
  };
}
