import * as z from 'zod/mini';
import fc from 'testing/properties';
import * as fields from '../fields';
import { fromCents, toCents } from '../money';
import { traitsOf } from '../ruleTraits';
import { samplesOf } from '../sampleRows';
import { length } from '../text';
import { applyRules, createCheck } from '../validation';

const { boolean, date, multiline, number, oneOf, optional, password, required, text } = fields;

function outcome(rule, value) {
  const checked = createCheck({ field: rule })({ field: value });
  return checked.ok ? { value: checked.values.field } : checked.problems.field;
}

const INVISIBLE = [
  '\u200B',
  '\u200D\u2060 \uFEFF',
  '\u00AD',
  '\u3164',
  '\u2800',
  '\uFE0F\u{E0020}',
];

describe('the field rules', () => {
  it.each(['', ' \n', ...INVISIBLE])('count %j as empty', (value) => {
    for (const rule of [text(), multiline(), number(), date(), oneOf(['a'])]) {
      expect(outcome(rule, value)).toBe('required');
      expect(outcome(optional(rule), value)).toEqual({ value: null });
    }
  });

  it.each(['👩\u200D💻', '❤\uFE0F', 'می\u200Cخواهم', 'a\u00A0b', '\u200Fשלום'])(
    'keep %j as it is',
    (value) => {
      expect(outcome(text(), value)).toEqual({ value });
    },
  );

  it.each([
    [text(), ' a\tb ', 'a b'],
    [text({ max: 2 }), '🔩🔩', '🔩🔩'],
    [multiline(), 'a\r\n\r\n\tb\n', 'a\n\n\tb'],
    [password(), ' \u200B ', ' \u200B '],
    [number(), 0, 0],
    [number(), -0, 0],
    [text({ max: 1 }), `a${' '.repeat(5000)}`, 'a'],
    [optional(number()), null, null],
    [optional(number()), undefined, null],
    [boolean(), undefined, false],
    [date(), '2028-02-29', '2028-02-29'],
  ])('store case %# rightly', (rule, typed, value) => {
    expect(outcome(rule, typed)).toEqual({ value });
  });

  it.each([
    ['invalid', 'a\0', text()],
    ['invalid', 'half \ud83d', multiline()],
    ['invalid', ['a'], text()],
    ['too_short', '🔩🔩', text({ min: 3 })],
    ['too_long', 'abc', optional(text({ max: 2 }))],
    ['invalid', '12,5', number()],
    ['invalid', Infinity, number()],
    ['too_large', 2 ** 53, number()],
    ['too_small', -1, number({ min: 0 })],
    ['invalid', 'false', boolean()],
    ['invalid', '2030-02-29', date()],
    ['invalid', '0000-01-01', date()],
    ['short_year', '0030-01-31', date()],
    ['short_year', '0203-01-31', optional(date())],
    ['invalid', '2030-01-01T00:00:00Z', date()],
    ['invalid', 'constructor', oneOf(['a'])],
    ['required', null, required(z.coerce.number())],
    ['invalid', 1.5, required(z.int())],
    ['wrong', 'a', required(z.string().check(z.refine(() => false, 'wrong')))],
  ])('find %s in %j', (problem, value, rule) => {
    expect(outcome(rule, value)).toBe(problem);
  });

  it('refuse a very long text without tidying it', () => {
    const tidy = jest.fn();
    const rules = { field: fields.tidied(tidy, length({ max: 254 })) };
    const { findings } = applyRules(rules, { field: 'a'.repeat(200_000) });
    expect(findings.get('field')).toEqual({ problem: 'too_long', limit: 254 });
    expect(tidy).not.toHaveBeenCalled();
  });

  it('keep the declared order of options', () => {
    const stars = ['none', '5', '4', '3'];
    expect(fields.optionsOf(oneOf(stars))).toEqual(stars);
    expect(fields.optionsOf(optional(oneOf(stars)))).toEqual(stars);
    expect(fields.optionsOf(optional(text()))).toBeUndefined();
  });

  it('drop a field that has no rule', () => {
    expect(createCheck({ name: text() })({ name: 'a', ownerId: 2 }).values).toEqual({ name: 'a' });
  });
});

describe('the rules of a resource’s further types', () => {
  const { datetime, email, integer, money, reference, unique, url } = fields;

  it.each([
    [money(), 19.99, { value: 19.99 }],
    [money(), 1.005, 'too_precise'],
    [money(), 0.1 + 0.2, 'too_precise'],
    [money(), '1.500', 'invalid'],
    [money(), 1e13, 'too_large'],
    [money({ min: 0 }), -1, 'too_small'],
    [money({ decimals: 0 }), 1.5, 'too_precise'],
    [money({ decimals: 3 }), 1.005, { value: 1.005 }],
    [integer(), 1.5, 'not_whole'],
    [integer(), 1e15, 'too_large'],
    [email(), ' Ann@Example.test\u200B', { value: 'ann@example.test' }],
    [email(), 'ann@example', 'invalid'],
    [url(), 'example.test', { value: 'https://example.test/' }],
    [url(), 'javascript:alert(1)', 'invalid'],
    [url(), 'https://a:b@example.test', 'invalid'],
    [datetime(), '2030-01-01T00:30:00+01:00', { value: '2029-12-31T23:30:00.000Z' }],
    [datetime(), '2030-01-01T00:30', 'invalid'],
    [datetime(), '2030-02-30T00:30:00Z', 'invalid'],
    [datetime(), '9999-12-31T23:30:00-02:00', 'invalid'],
    [datetime(), '0030-01-31T12:00:00Z', 'short_year'],
    [reference({ path: '/a' }), 'b-1', { value: 'b-1' }],
    [reference({ path: '/a', table: 'a' }), 'b-1', 'invalid'],
  ])('accept, tidy or refuse a value (%#)', (rule, value, expected) => {
    expect(outcome(rule, value)).toEqual(expected);
  });

  it('take any number of cents of up to 15 digits there and back', () => {
    const limit = 10 ** 15 - 1;
    fc.assert(
      fc.property(fc.integer({ min: -limit, max: limit }), (cents) => {
        expect(toCents(outcome(money(), fromCents(cents)).value)).toBe(cents);
      }),
    );
  });

  it('keep their traits through checks of one’s own, but not through a transform', () => {
    const target = { path: '/a' };
    const plain = text();
    expect(traitsOf(optional(unique(reference(target).check(z.refine(Boolean)))))).toEqual({
      target,
      isUnique: true,
    });
    expect(traitsOf(z.pipe(money(), z.number()))).toEqual({ decimals: 2 });
    expect(traitsOf(z.pipe(oneOf(['1']), z.transform(Number)))).toEqual({});
    expect([traitsOf(unique(plain)), traitsOf(plain)]).toEqual([
      { isText: true, isUnique: true },
      { isText: true },
    ]);
  });

  it('each have two samples, and a rule without any is named', () => {
    const all = [
      text({ max: 1 }),
      multiline({ min: 50 }),
      number(),
      integer({ min: 1900 }),
      money(),
      boolean(),
    ];
    const rules = { ...[...all, email(), url(), date(), datetime(), optional(oneOf(['a', 'b']))] };
    const [first, second] = samplesOf(rules);
    for (const row of [first, second])
      expect(createCheck(rules)(row)).toEqual({ ok: true, values: row });
    expect(Object.keys(rules).filter((name) => first[name] === second[name])).toEqual([]);

    const vat = required(z.string().check(z.regex(/^DE/)));
    expect(() => samplesOf({ vat })).toThrow('No sample fits vat');
    expect(samplesOf({ vat }, { vat: ['DE1', 'DE2'] })).toEqual([{ vat: 'DE1' }, { vat: 'DE2' }]);
  });
});
