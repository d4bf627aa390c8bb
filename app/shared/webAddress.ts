/**
 * The http(s) address that `text` means, or null: `example.com` gets a scheme, `javascript:` is
 * refused. Pass every address from outside through this before it becomes a link.
 */
export default function toWebAddress(text: unknown): string | null {
  if (typeof text !== 'string') return null;
  const trimmed = text.trim();
  // Digits after the colon are a port, as in `example.com:8080`.
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+([/?#]|$))/i.test(trimmed);
  if (!hasScheme && !/^(\/\/)?[^\s/.@]+\.[^\s/@]+([/?#]|$)/.test(trimmed)) return null;

  try {
    const url = new URL(hasScheme ? trimmed : `https://${trimmed}`);
    return url.protocol === 'https:' || url.protocol === 'http:' ? url.href : null;
  } catch {
    return null;
  }
}
