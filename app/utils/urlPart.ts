/** A value as one part of a URL, whatever characters it has. */
export default function urlPart(value: unknown) {
  return encodeURIComponent(String(value));
}
