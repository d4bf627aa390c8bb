// The script decides, not the language: az is written from the left, az-Arab from the right.
const RIGHT_TO_LEFT = /^(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

export function toLocale(typed: string) {
  const tag = typed.trim().replace(/[_\s]+/g, '-');
  const isWellFormed = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(tag);
  const [code] = isWellFormed ? Intl.NumberFormat.supportedLocalesOf(tag) : [];
  const name = code && new Intl.DisplayNames(code, { type: 'language', fallback: 'none' }).of(code);
  if (!code || !name) {
    throw new Error(`"${typed}" is no known language code. Use one like fr, pt-BR or zh-Hant.`);
  }
  return {
    code,
    name: name.charAt(0).toLocaleUpperCase(code) + name.slice(1),
    dir: RIGHT_TO_LEFT.test(new Intl.Locale(code).maximize().script ?? '') ? 'rtl' : 'ltr',
  };
}
