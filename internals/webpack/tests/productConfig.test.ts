import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE, configVersion, customise, loadConfig } from '../../config';
import { savedAs, scratchFolder } from '../../testing/scratch';

const load = (text) => loadConfig(path.join(scratchFolder({ [CONFIG_FILE]: text }), CONFIG_FILE));
const policy = (text) => `export default { contentSecurityPolicy: { ${text} } }`;

describe('bedplate.config.ts', () => {
  it('may be missing', () => {
    expect(loadConfig(path.join(scratchFolder(), CONFIG_FILE))).toEqual({});
  });

  it.each(savedAs('// Größe\nconst budget: number = 5;\nexport default { budget };\n'))(
    'is read as %s',
    (_, bytes) => {
      expect(load(bytes)).toEqual({ budget: 5 });
    },
  );

  it.each([
    ['export default { budjet: 1 }', '"budjet"'],
    ["export default { budget: '115 kB' }", 'at budget'],
    ['export default { budget: -1 }', 'at budget'],
    ['export default { webpack: {} }', 'at webpack'],
    ['export const budget = 1', 'no default export'],
    ['module.exports = { budget: 1 }', 'no default export'],
    ['export default { budget: 1 ', 'Syntax Error'],
    [policy('fontSrc: []'), '"fontSrc"'],
    [policy("'font-src': 'https://a.test'"), 'font-src'],
    [policy("'script-src': ['unsafe-eval']"), `"'unsafe-eval'"`],
    [policy("'font-src': ['https://a.test; script-src *']"), 'one source to a string'],
  ])('names the mistake in %s', (text, message) => {
    expect(() => load(text)).toThrow(`${CONFIG_FILE}:`);
    expect(() => load(text)).toThrow(message);
  });

  it('passes webpack’s configuration through its function', () => {
    const own = load('export default { webpack: (all, { target }) => ({ ...all, name: target }) }');
    const context = { isDevelopment: false, target: 'prerender' };

    expect(customise({ entry: 'a' }, context, own)).toEqual({ entry: 'a', name: 'prerender' });
  });

  it.each(['() => {}', 'async (config) => config', '() => ({ plugins: [] })'])(
    'refuses the function %s',
    (code) => {
      const own = load(`export default { webpack: ${code} }`);
      expect(() => customise({ entry: 'a' }, {}, own)).toThrow('must return the whole');
    },
  );

  it.each([CONFIG_FILE, 'postcss.config.js'])('has a new cache version when %s changes', (name) => {
    const folder = scratchFolder({ [CONFIG_FILE]: 'export default {}' });
    const before = configVersion(folder);
    expect(configVersion(folder)).toBe(before);

    writeFileSync(path.join(folder, name), 'export default { budget: 1 }');
    expect(configVersion(folder)).not.toBe(before);
  });
});
