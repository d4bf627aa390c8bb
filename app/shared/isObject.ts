/** The first step in reading JSON whose shape nobody has promised. */
export default function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
