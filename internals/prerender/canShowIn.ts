/**
 * Whether a page that read this setting may have it in its markup. `apiUrl` is also called on
 * import, as for a storage key, and that alone must not make every page stale.
 */
export default function canShowIn(html: string, name: string) {
  if (name !== 'API_BASE_URL') return true;
  return html.includes(process.env.API_BASE_URL ?? `${process.env.BASE_PATH}api`);
}
