import type * as Entry from '../../app/shared/backEnd';
import { loadEntry } from '.';

export type { Adapter, Operation, Paging } from '../../app/shared/backEnd/types';
export const { adapter } = loadEntry<typeof Entry>('app/shared/backEnd/index.ts');
