/** A catalogue as its file holds it. On its own, because `bedplate create` has no ICU parser. */
export function formatCatalogue(texts: Iterable<readonly [id: string, text: string]>): string {
  const sorted = [...texts].sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`;
}
