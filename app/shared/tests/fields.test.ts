import * as z from 'zod/mini';
import * as fields from '../fields';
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
