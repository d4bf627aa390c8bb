import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../../testing/scratch';
import { parseCommandLine } from '../commandLine';
import { generate } from '../generate';
import { splitFields } from '../resource/fields';

const FILES = {
  'app/features.ts':
    "import start from 'containers/Start/feature';\nexport const features = [start];",
  'app/containers/Start/feature.ts': "export default { routes: [{ path: '/reports/:year' }] };",
  'app/containers/Start/constants.ts': "export const KEY = 'carts';",
  'app/i18n.ts': "export const DEFAULT_LOCALE = 'en'; export const locales = [{ code: 'en' }];",
  'app/shared/problems.ts': '',
  'server/settings.ts': '',
  'server/api/index.ts': "const FEATURES = [];\nrouter.get('/invoices/:id', show);",
};
export const ACCOUNTS = {
  'server/accounts/index.ts': "schema.createTable('sessions'); sql`create table audit_logs (id)`",
};

/** Just enough of a project to generate resources in. `run` takes `generate resource`'s arguments. */
export function project(files = ACCOUNTS) {
  const root = scratchFolder({ ...FILES, ...files });
  const read = (file) => readFileSync(path.join(root, file), 'utf8');
  const list = () => readdirSync(root, { recursive: true }).sort();
  const runner = (kind) => (line, options) => {
    const requests = [line]
      .flat()
      .map((each) => parseCommandLine([kind, ...splitFields(each)]).given);
    return generate(root, requests, options);
  };

  function edit(file, from, to) {
    if (read(file).replace(from, to) === read(file)) throw new Error(`${file} has no ${from}.`);
    writeFileSync(path.join(root, file), read(file).replace(from, to));
  }
  const contents = () =>
    list()
      .filter((file) => /\.\w+$/.test(file))
      .map((file) => [file, read(file)]);

  return { read, list, edit, contents, run: runner('resource'), addField: runner('field') };
}
