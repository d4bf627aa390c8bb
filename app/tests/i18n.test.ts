import { negotiate } from 'i18n';

const locales = ['en', 'pt', 'pt-BR', 'zh-Hant'].map((code) => ({ code }));

describe('negotiate', () => {
  it.each([
    [['pt-br'], 'pt-BR'],
    [['pt-PT'], 'pt'],
    [['zh'], 'zh-Hant'],
    [['', 'fr', 'pt', 'en'], 'pt'],
    [['eng'], undefined],
  ])('gives %j the locale %s', (tags, code) => {
    expect(negotiate(tags, locales)?.code).toBe(code);
  });
});
