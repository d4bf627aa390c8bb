import { readFileSync } from 'node:fs';
import path from 'node:path';
import { render } from '@testing-library/react';
import { IntlProvider } from 'react-intl';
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
  expect(textsIn('en', {})).toEqual(['1 person follows', '1,200 people follow']);
});

it('2. counts in German', () => {
  expect(textsIn('de', german)).toEqual(['1 Person folgt', '1.200 Personen folgen']);
});

it('3. uses tokens and a logical property', () => {
  const css = readFileSync(path.join(__dirname, '../exercise.module.css'), 'utf8');

  expect(css).toMatch(/margin-inline-start:\s*var\(--space-2\)/);
  expect(css).toMatch(/color:\s*var\(--muted\)/);
  expect(css).not.toMatch(/margin-left:|color:\s*#/);
});
