import { readFileSync } from 'node:fs';
import path from 'node:path';
import { render } from '@testing-library/react';
import { IntlProvider } from 'react-intl';
import { hint } from '../../tests/hint';
import { Followers, german } from '../exercise';

const textsIn = (locale, messages) =>
  [1, 1200].map(
    (count) =>
      render(
        <IntlProvider locale={locale} defaultLocale="en" messages={messages}>
          <Followers count={count} />
        </IntlProvider>,
      ).container.textContent,
  );

it('1. counts in English', () => {
  hint('Write a plural message: `{count, plural, one {…} other {…}}`. Pass `count` in `values`.');
  const [one, many] = textsIn('en', {});
  expect(one).toBe('1 person follows');

  hint('Inside a plural, `#` stands for the number, written as the language writes it.');
  expect(many).toBe('1,200 people follow');
});

it('2. counts in German', () => {
  hint('The text must be a message, and the key in `german` must be the id of that message.');
  const [one, many] = textsIn('de', german);
  expect(one).toMatch(/Person/);

  hint('A translation is a message too. It needs a plural of its own, with `#` for the number.');
  expect([one, many]).toEqual(['1 Person folgt', '1.200 Personen folgen']);
});

it('3. uses tokens and a logical property', () => {
  const css = readFileSync(path.join(__dirname, '../exercise.module.css'), 'utf8');

  hint('Replace margin-left with margin-inline-start, which follows the direction of the text.');
  expect(css).toMatch(/margin-inline-start:/);
  expect(css).not.toMatch(/margin-(left|right):/);

  hint('8px is 0.5rem. Find the `--space` token with that value, and use it with `var()`.');
  expect(css).toMatch(/margin-inline-start:\s*var\(--space-2\)/);

  hint('Replace the colour with the token that has this value in the light theme.');
  expect(css).toMatch(/color:\s*var\(--muted\)/);
  expect(css).not.toMatch(/color:\s*#/);
});
