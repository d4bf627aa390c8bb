import { loadable } from '../../templates';
import type { Resource } from '../model';
import * as api from './api';
import * as pages from './pages';
import * as redux from './redux';
import { rules } from './rules';
import { saga } from './saga';
import * as server from './server';
import * as tests from './tests';
import { messages } from './texts';

const under = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, code]) => [`${folder}/${name}`, code]));

/** Every new file but `feature.ts`, by its path from the root. */
export function filesOf(resource: Resource): Record<string, string> {
  const { plural, hasAccounts } = resource;
  return {
    [`app/shared/${plural.camel}/rules.ts`]: rules(resource),
    ...under(`app/containers/${plural.pascal}`, {
      'constants.ts': redux.constants(resource),
      'actions.ts': redux.actions(resource),
      'reducer.ts': redux.reducer(resource),
      'selectors.ts': redux.selectors(resource),
      'api.ts': hasAccounts ? api.own(resource) : api.foreign(resource),
      'paths.ts': pages.paths(resource),
      'saga.ts': saga(resource),
      'messages.ts': messages(resource),
      'columns.tsx': pages.columns(resource),
      'useRow.ts': pages.useRow(resource),
      'ListPage.tsx': pages.listPage(resource),
      'DetailPage.tsx': pages.detailPage(resource),
      'FormPage.tsx': pages.formPage(resource),
      'index.tsx': pages.index(resource),
      'Loadable.ts': loadable(plural),
      'tests/index.test.tsx': tests.pages(resource),
    }),
    ...under(
      `server/${plural.camel}`,
      hasAccounts
        ? {
            'tables.ts': server.tables(resource),
            'index.ts': server.routes(resource),
            'tests/api.test.ts': tests.api(resource),
          }
        : { 'index.ts': server.mock(resource) },
    ),
  };
}
