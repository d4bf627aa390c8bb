import { loadable } from '../../templates';
import { pagesOf, type Resource } from '../model';
import * as client from './client';
import * as pages from './pages';
import { backEnd, rules } from './rules';
import * as server from './server';
import { messages } from './texts';

const under = (folder: string, files: Record<string, string | false>) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([name, code]) => (code ? [[`${folder}/${name}`, code]] : [])),
  );

/** Every new file but `feature.ts`, by its path from the root. */
export function filesOf(resource: Resource): Record<string, string> {
  const { plural, hasAccounts } = resource;
  const has = pagesOf(resource);
  return {
    ...under(`app/shared/${plural.camel}`, {
      'rules.ts': rules(resource),
      'backEnd.ts': !hasAccounts && backEnd(resource),
    }),
    ...under(`app/containers/${plural.pascal}`, {
      'api.ts': client.api(resource),
      'resource.ts': client.definition(resource),
      'messages.ts': messages(resource),
      'columns.tsx': pages.columns(resource),
      'ListPage.tsx': has.list && pages.listPage,
      'DetailPage.tsx': has.detail && pages.detailPage,
      'FormPage.tsx': has.form && pages.formPage(resource),
      'index.tsx': pages.index(resource),
      'Loadable.ts': loadable(plural),
      'tests/index.test.tsx': client.test(resource),
    }),
    ...under(
      `server/${plural.camel}`,
      hasAccounts
        ? {
            'tables.ts': server.tables(resource),
            'policy.ts': server.policy(resource),
            'hooks.ts': server.hooks(resource),
            'index.ts': server.routes(resource),
            'tests/api.test.ts': server.test(resource),
          }
        : { 'index.ts': server.mock(resource) },
    ),
  };
}
