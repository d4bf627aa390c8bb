import type { RequestHandler } from 'express';
import helmet from 'helmet';
import { contentPolicy, type Sources } from './contentPolicy';
import type { Settings } from './settings';

/** All but the Content-Security-Policy. Development sends them too, so that it hides no surprise. */
export const fixedHeaders = helmet({
  contentSecurityPolicy: false,
  // Any value cuts `opener`, through which a sign-in or payment pop-up answers.
  crossOriginOpenerPolicy: false,
  // The browsers' own default. Video players, maps and API keys bound to a site need the origin.
  referrerPolicy: { policy: 'strict-origin-when-cross-origin' },
  // Whether every other subdomain has HTTPS is not this site's to promise.
  strictTransportSecurity: { includeSubDomains: false },
});

export function securityHeaders(
  pages: readonly string[],
  settings: Settings,
  further?: Sources,
): RequestHandler {
  const policy = contentPolicy(pages, settings, further);
  return (request, response, next) => {
    response.set('Content-Security-Policy', policy);
    fixedHeaders(request, response, next);
  };
}
