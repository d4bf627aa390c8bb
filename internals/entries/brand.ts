import type * as Entry from '../../app/brand';
import { loadEntry } from '.';

export const { default: brand } = loadEntry<typeof Entry>('app/brand.ts');
