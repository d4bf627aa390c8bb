import fc from 'testing/properties';
import { checkLink } from '../rules';

const LINK = { url: 'https://example.test/', description: 'A page' };

describe('the rules for a link', () => {
  it('add a scheme and tidy the spacing', () => {
    expect(checkLink({ url: ' example.test ', description: ' A\n page ' }).values).toEqual(LINK);
  });

  it('count characters, not UTF-16 units', () => {
    expect(checkLink({ ...LINK, description: '🔩'.repeat(200) }).ok).toBe(true);
  });

  it.each([
    ['url', 'required', undefined],
    ['url', 'invalid', 'ftp://example.test'],
    ['url', 'invalid', 'https://bank.test@example.test'],
    ['url', 'too_long', `example.test/${'é'.repeat(400)}`],
    ['description', 'required', '  '],
    ['description', 'required', '\u200B'],
    ['description', 'invalid', 7],
    ['description', 'invalid', 'half \ud83d'],
    ['description', 'too_long', 'a'.repeat(201)],
  ])('call this %s %s', (field, problem, value) => {
    expect(checkLink({ ...LINK, [field]: value }).problems).toEqual({ [field]: problem });
  });

  it('give the server the same link that the browser has checked', () => {
    const words = fc.string({ unit: 'grapheme-ascii' }).map((text) => `${text} x`);
    fc.assert(
      fc.property(fc.webUrl({ withFragments: true }), words, (url, description) => {
        const { values } = checkLink({ url, description: description.replace(/\p{Cc}/gu, '') });
        expect(checkLink(values)).toEqual({ ok: true, values });
      }),
    );
  });
});
