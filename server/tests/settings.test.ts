import path from 'node:path';
import { savedAs, scratchFolder } from 'testing/scratch';
import { contentPolicy } from '../contentPolicy';
import { loadSettings } from '../settings';

const load = ({ flags = {}, environment = {}, file = '' }) =>
  loadSettings(flags, environment, path.join(scratchFolder({ '.env': file }), '.env'));

describe('loadSettings', () => {
  it('has defaults, which an empty value does not replace', () => {
    expect(load({ environment: { PORT: '' } })).toMatchObject({
      port: 3000,
      host: 'localhost',
      basePath: '/',
      githubApiUrl: 'https://api.github.com', // @example
    });
  });

  it('prefers a flag to the environment, and that to .env', () => {
    const settings = load({
      flags: { port: '1' },
      environment: { PORT: '2', HOST: 'environment' },
      file: 'PORT=3\nHOST=file\nAPI_PROXY=https://file.test/api/v3/',
    });
    expect(settings).toMatchObject({
      port: 1,
      host: 'environment',
      apiProxy: 'https://file.test/api/v3',
    });
  });

  it.each(['shop', '/shop', 'shop/', '/shop/'])('reads BASE_PATH=%s', (path) => {
    expect(load({ environment: { BASE_PATH: path } }).basePath).toBe('/shop/');
  });

  it.each([
    ['', '/api'],
    ['/', ''],
    ['/v2', '/v2'],
    ['api//v1/', '/api/v1'],
  ])('reads API_PROXY_PREFIX=%s', (API_PROXY_PREFIX, expected) => {
    expect(load({ environment: { API_PROXY_PREFIX } }).apiProxyPrefix).toBe(expected);
  });

  // @accounts-start
  it.each([
    ['https://shop.test', '', 'https://shop.test/'],
    ['https://shop.test/', 'app', 'https://shop.test/app/'],
    ['https://shop.test/other', 'app', 'https://shop.test/app/'],
    ['https://shop.test/app', 'app', 'https://shop.test/app/'],
  ])('makes the home page’s address of %s and BASE_PATH=%s', (SITE_URL, BASE_PATH, siteUrl) => {
    expect(load({ environment: { SITE_URL, BASE_PATH } })).toMatchObject({ siteUrl });
  });

  // @accounts-end
  it('takes a path on the site itself as API_BASE_URL', () => {
    expect(load({ file: 'API_BASE_URL=/v2/' }).publicEnv.API_BASE_URL).toBe('/v2');
  });

  it('gives API_BASE_URL to the page, whose policy allows it', () => {
    const settings = load({ file: 'API_BASE_URL=http://API.test:8000/v1/\nAPI_COOKIES=false' });
    expect(settings.publicEnv).toEqual({
      API_BASE_URL: 'http://api.test:8000/v1',
      API_COOKIES: 'false',
    });
    expect(contentPolicy([], settings)).toMatch(/connect-src [^;]* http:\/\/api.test:8000/);
  });

  it.each(savedAs('PORT=4000\n# Größe\nHOST="0.0.0.0"\n'))('reads .env as %s', (_, file) => {
    expect(load({ file })).toMatchObject({ port: 4000, host: '0.0.0.0' });
  });

  it.each([
    ['PORT=80a', 'PORT must be a whole number from 0 to 65535, but it is "80a".'],
    ['PORT=65536', 'PORT must be a whole number'],
    ['BASE_PATH=/a/../b', 'BASE_PATH must be a path such as /shop/'],
    ['HOST=http://a', 'HOST must be a host name'],
    ['API_PROXY=example.com', 'API_PROXY must be an http(s) address'],
    ['API_PROXY=https://a:secret@b.test', 'but it is "https://…@b.test"'],
    ['API_PROXY_PREFIX=/a/../b', 'API_PROXY_PREFIX must be a path such as /api/v1, or / for none'],
    ['API_PROXY_PREFIX=http://b.test/v1', 'API_PROXY_PREFIX must be a path'],
    ['API_PROXY_PREFIX=/v1?key=1', 'API_PROXY_PREFIX must be a path'],
    ['API_BASE_URL=//api.test', 'API_BASE_URL must be an http(s) address'],
    // @accounts-start
    ['SIGN_UP=no', 'SIGN_UP must be open or closed, but it is "no".'],
    ['SITE_URL=shop.test', 'SITE_URL must be an http(s) address'],
    ['MAIL_FROM=Shop', 'MAIL_FROM must be such as Shop <shop@example.com>'],
    ['MAIL_FROM=a@shop.test, b@shop.test', 'MAIL_FROM must be'],
    ...['a:secret@b.test', 'smtp://a:secret#1@b.test', '"smtp://a:1/secret@b.test"'].map((url) => [
      `SMTP_URL=${url}`,
      /^SMTP_URL must be such as smtps:(?!.*secret)/,
    ]),
    // @accounts-end
    ['API_COOKIES=no', 'API_COOKIES must be true or false'],
    ['\nPORT 4000', '.env: Line 2 is not understood. Write it as PORT=value.'],
  ])('explains what is wrong with %j', (file, message) => {
    expect(() => load({ file })).toThrow(message);
  });
});
