import envLoader from '../envLoader';

async function mistakesIn(source, file = 'app/page.tsx') {
  const found = [];
  const emitError = ({ message }) => found.push(message);
  await envLoader.call({ rootContext: '/shop', resourcePath: `/shop/${file}`, emitError }, source);
  return found;
}

describe('process.env in the app', () => {
  it.each([
    'process.env.API_KEY',
    'process.env?.API_KEY',
    'process?.env.API_KEY',
    "process['env']['API_KEY']",
    'process.env.API_KEY.trim()',
    '(process.env as Settings).API_KEY',
    '<p>{process.env.API_KEY!}</p>',
    'const { PUBLIC_A, API_KEY: key = 1 } = process.env',
    'if (false) process.env.API_KEY',
    'declare const process: Process; process.env.API_KEY',
    'class A extends make(process.env.API_KEY) {}',
  ])('is refused by name: %s', async (code) => {
    expect(await mistakesIn(`// A line.\n${code}`)).toEqual([
      'app/page.tsx:2: process.env.API_KEY does not reach the browser. If it is no secret, call it PUBLIC_API_KEY.',
    ]);
  });

  it.each([
    'process.env[name]',
    'process.env[`PUBLIC_${name}`]',
    'const env = process.env',
    'Object.keys(process.env)',
    'const { ...all } = process.env',
    'const { env } = process',
    'window.process.env.PUBLIC_A',
    'globalThis.process?.env.PUBLIC_A',
  ])('is refused where no name would work: %s', async (code) => {
    expect(await mistakesIn(code, 'app/old.js')).toEqual([
      expect.stringMatching(/^app\/old.js:1: `.+`: read each setting by its name/),
    ]);
  });

  it.each([
    'process.env.PUBLIC_A + process.env.NODE_ENV + process.env.BASE_PATH',
    "process.env['PUBLIC_A']",
    'const { PUBLIC_A, NODE_ENV } = process.env',
    '// process.env.API_KEY',
    "'process.env.API_KEY'",
    'jobs.map((process) => process.env.PATH)',
    'job.process.env.PATH',
    'let key: typeof process.env.API_KEY',
  ])('is left alone: %s', async (code) => {
    expect(await mistakesIn(code)).toEqual([]);
  });
});
