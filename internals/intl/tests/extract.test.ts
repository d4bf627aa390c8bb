import { scratchFolder } from '../../testing/scratch';
import { extractMessages } from '../extract';

const message = (id, text) => `defineMessages({ a: { id: ${id}, defaultMessage: '${text}' } });`;
const extract = (files) => Object.fromEntries(extractMessages(scratchFolder(files)));

describe('extractMessages', () => {
  it('reads TypeScript, JSX in .js files and scoped ids, but no tests', () => {
    const found = extract({
      'a.ts': message("'a'", 'A'),
      'b.js': '<FormattedMessage id="b" defaultMessage="B" />;',
      'c.js': `export const scope = 'app.C';\n${message('`${scope}.title`', 'C')}`,
      'tests/d.ts': message("'d'", 'D'),
    });
    expect(found).toEqual({ a: 'A', b: 'B', 'app.C.title': 'C' });
  });

  it('refuses one id with two texts', () => {
    const files = { 'a.ts': message("'a'", 'One'), 'b.ts': message("'a'", 'Two') };
    expect(() => extract(files)).toThrow('b.ts: the id "a" is used elsewhere');
  });
});
