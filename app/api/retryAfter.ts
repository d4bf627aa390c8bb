/** The seconds that `Retry-After` asks to wait, whether it gives a number or a date. */
export default function retryAfterOf(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? '';
  if (/^\d{1,11}$/.test(value)) return Number(value);

  // By the server's clock where it can be read, because the visitor's may be wrong.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const wait = Math.ceil((Date.parse(value) - now) / 1000);
  // Date.parse finds a date in almost anything, such as "-5".
  return value.endsWith(' GMT') && !Number.isNaN(wait) ? Math.max(wait, 0) : undefined;
}
