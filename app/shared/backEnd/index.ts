import * as adapters from './adapters';
import type { Adapter } from './types';

/**
 * How your back end pages, sorts, filters, names its fields and ends its paths. Choose one from
 * ./adapters.ts, and change what differs: `{ ...adapters.django, search: 'q' }`.
 */
export const adapter: Adapter = adapters.builtIn;
