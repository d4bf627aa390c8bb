import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { takeConsoleOutput } from '../../testing/failOnConsole';
import { scratchFolder } from '../../testing/scratch';
import { findCollisions, listPublicFiles, warnOfLogo } from '../publicFolder';

describe('listPublicFiles', () => {
  it('has dotfiles and linked folders, but no secrets and nothing that tools left', () => {
    const kept = ['.htaccess', '.nojekyll', '.well-known/security.txt'];
    const dropped = ['.env', '.env.local', '.git/HEAD', 'a/.DS_Store', 'a/._b.png', 'Thumbs.db'];
    const folder = scratchFolder(Object.fromEntries([...kept, ...dropped].map((n) => [n, ''])));
    symlinkSync(scratchFolder({ 'b.png': '' }), path.join(folder, 'linked'), 'junction');

    expect(listPublicFiles(folder)).toEqual([...kept, 'linked/b.png']);
    expect(listPublicFiles(path.join(folder, 'missing'))).toEqual([]);
  });
});

describe('findCollisions', () => {
  const find = (name) => findCollisions([name], ['site.json'], [{ path: '/' }, { path: '/faq' }]);

  it.each([
    [
      'index.html',
      'the route /. Rename or remove it. The document around the app is app/index.html',
    ],
    ['faq', 'the route /faq'],
    ['FAQ/index.html', 'the route /faq'],
    ['site.json', 'own site.json'],
  ])('names %s', (name, text) => {
    expect(find(name)).toEqual([expect.stringContaining(text)]);
  });

  it.each(['faq.html', 'faq/photo.png', 'data/site.json'])('lets %s be', (name) => {
    expect(find(name)).toEqual([]);
  });
});

it.each([
  ['mark.png', false],
  ['nope.png', true],
  ['/mark.png', true],
  ['app/public/mark.png', true],
])('the logo %s beside a mark.png gets a warning: %s', (logo, isWrong) => {
  warnOfLogo(['mark.png'], { logo });
  expect(takeConsoleOutput().includes(`names the logo "${logo}"`)).toBe(isWrong);
});
