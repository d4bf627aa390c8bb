import path from 'node:path';
import { savedAs, scratchFolder } from '../../testing/scratch';
import { formatCatalogue } from '../catalogue';
import { updateSource, updateTranslation } from '../update';

const source = new Map([
  ['hello', 'Hello {name}'],
  ['bye', 'Bye'],
]);
const fileWith = (content) => path.join(scratchFolder({ 'de.json': content }), 'de.json');
const update = (content, prune = false) => updateTranslation(fileWith(content), source, prune);

describe('updateTranslation', () => {
  it.each(savedAs('{\n"hello": "Grüß dich {name}"\n}'))('adds a new id to %s', (_, bytes) => {
    const { texts, changes } = update(bytes);

    expect(Object.fromEntries(texts)).toEqual({ hello: 'Grüß dich {name}', bye: '' });
    expect(changes).toEqual(['add bye']);
  });

  it('keeps a translation whose id has gone, until told to prune', () => {
    const content = '{"hello": "", "bye": "", "old": "Alt", "blank": ""}';

    expect([...update(content).texts.keys()]).toEqual(['hello', 'bye', 'old']);
    expect(update(content).notes[0]).toContain('old is no longer used');
    expect(update(content, true).texts.has('old')).toBe(false);
  });

  it.each([false, true])("keeps a translation of the app's name, with prune %s", (prune) => {
    const content = '{"hello": "Hallo {name}", "bye": "Ade", "app.Layout.appName": "Laden"}';
    const { texts, changes, notes } = update(content, prune);

    expect(texts.get('app.Layout.appName')).toBe('Laden');
    expect([...changes, ...notes]).toEqual([]);
  });

  it('starts a catalogue that does not exist', () => {
    const file = path.join(scratchFolder(), 'fr.json');
    expect(updateTranslation(file, source).changes).toEqual(['add hello', 'add bye']);
  });

  it.each([
    ['{\n"bye": "a"\n"hello": "b"}', 'de.json: Line 3: not valid JSON (comma expected).'],
    ['{"bye": "a",\n"bye": "b"}', 'Line 2: "bye" appears twice'],
    ['{"app": {"bye": 1}}', 'the value of "app.bye" must be a string'],
    [
      `{"hello": "Salut l'{name}", "bye": "{x}"}`,
      /de.json: "hello" never shows {name}.*\n.*"bye" uses/,
    ],
    ['[]', 'expected { "id": "text" }'],
    ['{"hello": "Hallo {name"}', '"hello" is not a valid ICU message'],
    ['{"hello": "Hallo {Name}"}', '"hello" uses {Name}, which is not in: Hello {name}'],
    [Buffer.from('{"bye": "Tschüs"}', 'latin1'), 'Line 1 is not valid UTF-8'],
  ])('explains what is wrong with %s', (content, message) => {
    expect(() => update(content)).toThrow(message);
  });
});

describe('updateSource', () => {
  it('follows the code, and quotes the text that it replaces', () => {
    const { texts, changes } = updateSource(fileWith('{"bye": "Cheerio", "old": "x"}'), source);

    expect(texts).toEqual(source);
    expect(changes).toEqual(['add hello', expect.stringContaining('"Cheerio"'), 'remove old']);
  });
});

it.each([updateSource, updateTranslation])('%p keeps the descriptions', (updateFile) => {
  const hello = { defaultMessage: 'Hello {name}', description: 'Greets' };
  const { texts } = updateFile(fileWith(JSON.stringify({ hello })), source);

  expect(JSON.parse(formatCatalogue(texts))).toEqual({
    hello,
    bye: { defaultMessage: texts.get('bye') },
  });
});
