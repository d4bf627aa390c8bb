import { isRecord } from 'immutable';
import decodeText from 'shared/decodeText';
import isObject from 'shared/isObject';
import { createRootState } from 'store/rootReducer';
import { hideSecrets } from 'store/secrets';
import { deserialize, serialize } from 'store/serialize';
import type { AppStore, RootState } from 'store/types';
import { getRecentActions } from './actionLog';

const FORMAT = 'error-report';
const VERSION = 1;
const MAX_MEGABYTES = 50;

export function createReport(store: AppStore, error: unknown): string {
  const report = {
    format: FORMAT,
    version: VERSION,
    createdAt: new Date().toISOString(),
    error: error instanceof Error ? { message: error.message, stack: error.stack } : error,
    actions: getRecentActions(store),
    state: store.getState(),
  };
  return JSON.stringify(serialize(report, hideSecrets));
}

export function downloadReport(store: AppStore, error: unknown) {
  const link = document.createElement('a');
  link.download = 'error-report.json';
  link.href = URL.createObjectURL(
    new Blob([createReport(store, error)], { type: 'application/json' }),
  );
  link.click();
  URL.revokeObjectURL(link.href);
}

/** The state in a report. Rejects with the reason when the file is not one. */
export async function readReport(file: Blob): Promise<RootState> {
  if (file.size > MAX_MEGABYTES * 1e6) throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);

  const report: unknown = JSON.parse(decodeText(new Uint8Array(await file.arrayBuffer())));
  if (!isObject(report) || report.format !== FORMAT) throw new Error('It is not an error report.');
  if (report.version !== VERSION) {
    throw new Error(`It has version ${String(report.version)}; this app reads version ${VERSION}.`);
  }

  const state = deserialize(report.state);
  const slices: Record<string, unknown> = isRecord(state) ? state.toObject() : {};
  if (!isObject(slices.router) || !isObject(slices.router.location)) {
    throw new Error('Its state is missing or damaged.');
  }
  return createRootState(slices);
}
