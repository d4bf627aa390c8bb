/** What a prerendered page took for granted. The build writes it into the page. */
export interface Assumptions {
  /** What react-intl made of each date and number, in the order of the render. */
  formats: [call: string, result: unknown][];
  /** The parts of the location that the page read, which were empty. */
  location?: ('search' | 'hash' | 'state')[];
  /** The build saw the page render differently in a browser. */
  differs?: boolean;
}

const json = typeof document === 'undefined' || document.getElementById('prerendered')?.textContent;

/** In Node, the render fills it in. */
export const assumptions = (
  typeof json === 'string' ? JSON.parse(json) : { formats: [] }
) as Assumptions;

/** Whether this visitor's first render will be the one that the build made. */
export function assumptionsHold() {
  const { search, hash } = location;
  const parts = { search, hash, state: (history.state as { state?: unknown } | null)?.state };
  return !(assumptions.differs || assumptions.location?.some((part) => parts[part]));
}
