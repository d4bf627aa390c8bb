import path from 'node:path';
import { z } from 'zod';
import { config } from '../package.json';
import { readEnvFiles } from './envFile';
import { ROOT } from './paths';
import { loadPublicEnv } from './publicEnv';

const PORT_RULE = 'a whole number from 0 to 65535';
const BASE_URL_RULE = 'an http(s) address without a login or a query, or a path such as /v2';
// @accounts-start
const SMTP_RULE = 'such as smtps://user:password@host, with a # / ? in the login as %23 %2F %3F';
// @accounts-end

const serverAddress = z
  .url({ protocol: /^https?$/, error: 'an http(s) address', abort: true })
  .transform((text) => new URL(text))
  .refine(
    (url) => !(url.username || url.password || url.search || url.hash),
    'an address without a login, a query or a #',
  )
  .transform((url) => (url.origin + url.pathname).replace(/\/+$/, ''));

const variables = z.object({
  PORT: z
    .string()
    .regex(/^\d+$/, PORT_RULE)
    .transform(Number)
    .refine((port) => port <= 65535, PORT_RULE)
    .default(config.port),
  HOST: z
    .string()
    .regex(/^[\w.:-]+$/, 'a host name or an IP address')
    .default('localhost'),
  GITHUB_API_URL: serverAddress.default('https://api.github.com'), // @example
  BASE_PATH: z
    .string()
    .regex(/^\/?([\w~-][\w.~-]*(\/|$))*$/, 'a path such as /shop/')
    .transform((text) => `/${text}/`.replace(/\/+/g, '/'))
    .default('/'),
  API_PROXY: serverAddress.optional(),
  API_PROXY_PREFIX: z
    .string()
    .regex(/^\/*([\w~-][\w.~-]*(\/+|$))*$/, 'a path such as /api/v1, or / for none')
    .transform((text) => `/${text}`.replace(/\/+/g, '/').replace(/\/$/, ''))
    .default('/api'),
  API_BASE_URL: z
    .union([serverAddress, z.string().regex(/^(\/[\w.~-]+)+\/?$/, BASE_URL_RULE)], BASE_URL_RULE)
    .transform((url) => url.replace(/\/$/, ''))
    .optional(),
  API_COOKIES: z.enum(['true', 'false'], 'true or false').optional(),
  TRUST_PROXY: z
    .string()
    .regex(/^\d$/, 'the number of proxies in front of the server')
    .transform(Number)
    .optional(),
  // @accounts-start
  DATABASE_URL: z
    .string()
    .regex(/^(file:.|postgres(ql)?:\/\/)/, 'file:<path> or postgres://…')
    .default('file:data/app.sqlite'),
  SIGN_UP: z.enum(['open', 'closed'], 'open or closed').default('open'),
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: SMTP_RULE, abort: true })
    .refine((url) => !/\/\/.*[#/?].*@/.test(url), SMTP_RULE)
    .optional(),
  MAIL_FROM: z
    .string()
    .regex(
      /^([^<>\n]*<[^\s<>@,]+@[^\s<>@,]+>|[^\s<>@,]+@[^\s<>@,]+)$/,
      'such as Shop <shop@example.com>',
    )
    .optional(),
  SITE_URL: serverAddress.optional(),
  // @accounts-end
});

type Source = Record<string, string | undefined>;

/** A flag wins, then the environment, `.env.local` and `.env`. An empty value counts as not set. */
export function loadSettings(
  flags: { port?: string; host?: string } = {},
  environment: Source = process.env,
  envFile = path.join(ROOT, '.env'),
) {
  const names = Object.keys(variables.shape);
  const sources: Source[] = [
    { PORT: flags.port, HOST: flags.host },
    environment,
    ...readEnvFiles(envFile, names),
  ];
  const given = Object.fromEntries(
    names.map((name) => [name, sources.map((source) => source[name]?.trim()).find(Boolean)]),
  );

  const { data, error } = variables.safeParse(given);
  if (error) {
    const problems = error.issues.map(({ path: [key], message }) => {
      const name = String(key);
      // @accounts-start
      // In a malformed address, nobody can tell which part is the password.
      if (name === 'SMTP_URL') return `${name} must be ${message}.`;
      // @accounts-end
      const shown = given[name]?.replace(/\/\/.*@/, '//…@');
      return `${name} must be ${message}, but it is "${shown}".`;
    });
    throw new Error(problems.join('\n'));
  }
  const { API_BASE_URL, API_COOKIES = 'true' } = data;
  const publicEnv: Record<string, string> = {
    ...loadPublicEnv(environment, envFile),
    ...(API_BASE_URL && { API_BASE_URL, API_COOKIES }),
  };
  return {
    port: data.PORT,
    host: data.HOST,
    basePath: data.BASE_PATH,
    apiProxy: data.API_PROXY,
    apiProxyPrefix: data.API_PROXY_PREFIX,
    publicEnv,
    githubApiUrl: data.GITHUB_API_URL, // @example
    // A proxy on the same machine is believed without being declared.
    trustProxy: data.TRUST_PROXY ?? 'loopback',
    // @accounts-start
    databaseUrl: data.DATABASE_URL,
    isSignUpClosed: data.SIGN_UP === 'closed',
    smtpUrl: data.SMTP_URL,
    mailFrom: data.MAIL_FROM,
    // The address of the home page, whether or not SITE_URL has its path.
    siteUrl: data.SITE_URL && new URL(data.BASE_PATH, data.SITE_URL).href,
    // @accounts-end
  };
}

export type Settings = ReturnType<typeof loadSettings>;
