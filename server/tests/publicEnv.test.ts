import path from 'node:path';
import { savedAs, scratchFolder } from 'testing/scratch';
import { embedSettings } from '../embedSettings';
import { loadSettings } from '../settings';

const load = (files, environment = {}) =>
  loadSettings({}, environment, path.join(scratchFolder(files), '.env'));

describe('PUBLIC_ settings', () => {
  it('come from the environment, then .env.local, then .env', () => {
    const files = {
      '.env': 'PUBLIC_A=env\nPUBLIC_B=env\nPUBLIC_C=env\nPUBLIC_D=env\nPORT=1',
      '.env.local': 'PUBLIC_A=local\nPUBLIC_B=local\nPUBLIC_D=\nPORT=2',
    };
    const { publicEnv, port } = load(files, { PUBLIC_A: ' 007 ', PUBLIC: 'C:', MY_PUBLIC_A: '1' });

    expect(publicEnv).toEqual({
      PUBLIC_A: ' 007 ',
      PUBLIC_B: 'local',
      PUBLIC_C: 'env',
      PUBLIC_D: '',
    });
    expect(port).toBe(2);
  });

  it.each(savedAs('PUBLIC_A=Größe # a comment\nPUBLIC_B="#fff"\n'))('are read as %s', (_, file) => {
    expect(load({ '.env.local': file }).publicEnv).toEqual({ PUBLIC_A: 'Größe', PUBLIC_B: '#fff' });
  });

  it.each([
    ['PUBLIC_A=#fff', 'Put the value of PUBLIC_A in quotes.'],
    ['PUBLIC_A=https://a.test/#/help', 'Put the value of PUBLIC_A in quotes.'],
    ['PUBLIC_A 1', '.env.local: Line 1 is not understood. Write it as PUBLIC_A=value.'],
  ])('are not lost from %s', (line, message) => {
    expect(() => load({ '.env.local': line })).toThrow(message);
  });
});

describe('embedSettings', () => {
  const template = (root) => `<html${root}><script id="settings">{}</script>`;
  const embed = (html, environment) => embedSettings(html, load({}, environment));

  it('writes public values as text, and no others', () => {
    const value = '</script><!--$&';
    const html = embed(template(''), { PUBLIC_A: value, SECRET: 'hunter2' });

    expect(JSON.parse(/"settings">([^<]*)/.exec(html)[1]).publicEnv).toEqual({ PUBLIC_A: value });
    expect(html).not.toMatch(/hunter2|data-stale/);
  });

  it.each([
    ['PUBLIC_A', { PUBLIC_A: '1', PUBLIC_B: 'other' }, false],
    ['PUBLIC_A', { PUBLIC_A: '2' }, true],
    ['PUBLIC_A', {}, true],
    ['PUBLIC_A PUBLIC_B', { PUBLIC_A: '1', PUBLIC_B: '' }, true],
    ['', { PUBLIC_A: '2' }, false],
  ])('finds a page that read "%s", served with %j, stale: %s', (names, environment, isStale) => {
    const built = embed(template(` data-env="${names}"`), { PUBLIC_A: '1' });
    expect(embed(built, environment).includes('<html data-stale')).toBe(isStale);
  });
});
