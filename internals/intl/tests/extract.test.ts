import { scratchFolder } from '../../testing/scratch';
import { extractMessages } from '../extract';

const message = (id, text) => `defineMessages({ a: { id: ${id}, defaultMessage: '${text}' } });`;
const extract = async (files) => Object.fromEntries(await extractMessages(scratchFolder(files)));

describe('extractMessages', () => {
  it('reads TypeScript, JSX in .js files and scoped ids, but no tests', async () => {
    const found = await extract({
      'a.ts': message("'a'", 'A'),
      'b.js': '<FormattedMessage id="b" defaultMessage="B" />;',
      'c.js': `export const scope = 'app.C';\n${message('`${scope}.title`', 'C')}`,
      'tests/d.ts': message("'d'", 'D'),
    });
    expect(found).toEqual({ a: 'A', b: 'B', 'app.C.title': 'C' });
  });

  it('refuses one id with two texts', async () => {
    const files = { 'a.ts': message("'a'", 'One'), 'b.ts': message("'a'", 'Two') };
    await expect(extract(files)).rejects.toThrow('b.ts: the id "a" is used elsewhere');
  });
});
