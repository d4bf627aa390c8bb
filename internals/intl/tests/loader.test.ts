import path from 'node:path';
import { TRANSLATIONS } from '../../paths';
import translationLoader from '../loader';

jest.mock('../extract', () => ({
  findDefaultMessages: () => [
    { file: 'messages.ts', id: 'app.repos', defaultMessage: 'Repos of {user}' },
  ],
}));

function load(name, text, mode = 'production') {
  const context = {
    resourcePath: path.join(TRANSLATIONS, name),
    mode,
    addDependency: jest.fn(),
    emitWarning: jest.fn(),
  };
  const bytes = Buffer.from(JSON.stringify({ app: { repos: { message: text } } }));
  return { context, output: translationLoader.call(context, bytes) };
}

it('compiles an exported file, and watches the code that it was checked against', () => {
  const { context, output } = load('de.json', 'Von {user}');
  expect(Object.keys(JSON.parse(output))).toEqual(['app.repos']);
  expect(context.addDependency).toHaveBeenCalledWith('messages.ts');
});

it('fails the build on a lost argument, and warns in development', () => {
  expect(() => load('de.json', "D'{user}")).toThrow('de.json: "app.repos" never shows {user}');

  const { context } = load('de.json', "D'{user}", 'development');
  expect(context.emitWarning).toHaveBeenCalledTimes(1);
});

it('lets a file pass whose language is not on offer', () => {
  expect(load('xx.json', 'Stale').output).toContain('Stale');
});
