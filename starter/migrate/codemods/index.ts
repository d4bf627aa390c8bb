import type { Context } from './context';
import { updateEntry } from './entry';
import { updateEnv } from './env';
import { updateImports } from './imports';
import { updateIntl } from './intl';
import { mendSyntax } from './leniencies';
import { updateRouter } from './router';
import { updateSagas } from './sagas';
import { updateStore, type readOldInjectors } from './store';
import { updateTests } from './tests';

/** Every change to the app's own source. */
export function updateSource(
  context: Context,
  injectors: ReturnType<typeof readOldInjectors>,
  stylesheets: readonly string[],
) {
  mendSyntax(context);
  updateImports(context);
  updateEntry(context, stylesheets);
  updateEnv(context);
  updateRouter(context);
  updateStore(context, injectors);
  updateSagas(context);
  updateIntl(context);
  updateTests(context);
}
