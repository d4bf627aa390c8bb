import type { Failure } from './failure';

export type RequestState = { status: 'pending' | 'done' } | { status: 'failed'; failure: Failure };

export const PENDING: RequestState = { status: 'pending' };

export const DONE: RequestState = { status: 'done' };

export const failed = (failure: Failure): RequestState => ({ status: 'failed', failure });
