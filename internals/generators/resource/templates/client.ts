import { quote } from '../../format';
import { upperFirst } from '../../names';
import type { Resource } from '../model';
import { imports } from './imports';

export function api({ one, One, Row, plural, hasAccounts }: Resource) {
  const types = `import { ${one}Description, type ${Row}, type ${One}Values } from 'shared/${plural.camel}/rules';`;
  const call = `<${Row}, ${One}Values>(${one}Description.path`;
  return hasAccounts
    ? `${imports(types, "import { ownEndpoints } from 'api/endpoints';")}

      export default ownEndpoints${call});`
    : `// All that the app knows about the back end's URLs and JSON. Change it here to fit yours.
      ${imports(types, "import { restEndpoints } from 'api/endpoints';", "import { readRow } from 'api/rows';")}

      export default restEndpoints${call}, {
        // Rename and convert fields in these two. The app wants numbers as numbers, and days as 2030-01-31.
        fromJson: (json) => readRow<${Row}>(json),
        toJson: (values) => values,
      });`;
}

export const definition = ({ one, plural, hasAccounts }: Resource) => `${imports(
  `import createResource from 'containers/Resource/createResource';
  import { ${one}Description } from 'shared/${plural.camel}/rules';
  import api from './api';
  import messages, { labels, options } from './messages';`,
  hasAccounts && "import access from 'containers/Session/access';",
)}

  const KEY = '${plural.camel}';

  /** The slice and the sagas. It also takes a \`reducer\` and a \`saga\` of your own. */
  export default createResource({
    key: KEY, description: ${one}Description, api, ${hasAccounts ? 'access,' : ''} messages, labels, options,
  });`;

export const test = ({ nouns, hasAccounts }: Resource) => `${imports(
  `import { testPages } from 'containers/Resource/tests/testPages';
  import resource from '../resource';`,
  hasAccounts && "import { renderSignedIn } from 'containers/Session/tests/renderWithAccounts';",
)}

  describe(${quote(upperFirst(nouns))}, () => {
    testPages(resource${hasAccounts ? ', { render: renderSignedIn }' : ''});
  });`;
