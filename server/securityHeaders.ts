import { createHash } from 'node:crypto';
import helmet from 'helmet';
import { publish } from './embedSettings';
import type { Settings } from './settings';

/** The build's own inline scripts are allowed by their hashes. No other may run. */
function scriptHashes(pages: readonly string[]) {
  const scripts = pages.flatMap((html) => [...html.matchAll(/<script>(.*?)<\/script>/gs)]);
  return [...new Set(scripts.map(([, code = '']) => code))].map(
    (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
}

const isAddress = (value: unknown): value is string => /^https?:\/\//.test(String(value));

export function securityHeaders(pages: readonly string[], settings: Settings) {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        'default-src': ["'self'"],
        'script-src': ["'self'", ...scriptHashes(pages)],
        'style-src': ["'self'", "'unsafe-inline'"],
        'img-src': ["'self'", 'data:', 'blob:', 'https:'],
        // Wide, so that a first call to an API just works. Narrow it once you know your hosts.
        'connect-src': [
          "'self'",
          'https:',
          'wss:',
          'http://localhost:*',
          'http://127.0.0.1:*',
          ...Object.values(publish(settings))
            .filter(isAddress)
            .map((url) => new URL(url).origin),
        ],
        'object-src': ["'none'"],
        'base-uri': ["'none'"],
        'form-action': ["'self'"],
        'frame-ancestors': ["'self'"],
      },
    },
    // Whether every other subdomain has HTTPS is not this site's to promise.
    strictTransportSecurity: { includeSubDomains: false },
  });
}
