import { loadable } from '../../templates';
import type { Resource } from '../model';
import * as client from './client';
import * as pages from './pages';
import { rules } from './rules';
import * as server from './server';
import { messages } from './texts';

const under = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, code]) => [`${folder}/${name}`, code]));

/** Every new file but `feature.ts`, by its path from the root. */
export function filesOf(resource: Resource): Record<string, string> {
  const { plural, hasAccounts } = resource;
  return {
    [`app/shared/${plural.camel}/rules.ts`]: rules(resource),
    ...under(`app/containers/${plural.pascal}`, {
      'api.ts': client.api(resource),
      'resource.ts': client.definition(resource),
      'messages.ts': messages(resource),
      'columns.tsx': pages.columns(resource),
      'ListPage.tsx': pages.listPage,
      'DetailPage.tsx': pages.detailPage,
      'FormPage.tsx': pages.formPage(resource),
      'index.tsx': pages.index(resource),
      'Loadable.ts': loadable(plural),
      'tests/index.test.tsx': client.test(resource),
    }),
    ...under(
      `server/${plural.camel}`,
      hasAccounts
        ? {
            'tables.ts': server.tables(resource),
            'hooks.ts': server.hooks(resource),
            'index.ts': server.routes(resource),
            'tests/api.test.ts': server.test(resource),
          }
        : { 'index.ts': server.mock(resource) },
    ),
  };
}
