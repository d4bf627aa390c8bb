import type { Share, Suit } from '../model';
import type { ALONE } from '../naming';

/** What the templates are filled with. */
export interface Container {
  suit: Suit;
  shares: Share[];
  /** The slice's key in the store. */
  key: string;
  /** Whether a reducer or a saga written by hand has the usual names and default exports. */
  isBeside: boolean;
  slice: typeof ALONE;
}
