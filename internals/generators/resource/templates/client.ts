import { quote } from '../../format';
import { upperFirst } from '../../names';
import type { Resource } from '../model';
import { imports } from './imports';

export function api({ one, One, Row, plural, hasAccounts }: Resource) {
  const types = `import { ${one}Description, type ${Row}, type ${One}Values } from 'shared/${plural.camel}/rules';`;
  const [make, argument] = hasAccounts ? ['ownEndpoints', '.path'] : ['restEndpoints', ''];
  return `${imports(types, `import { ${make} } from 'api/endpoints';`)}

    export default ${make}<${Row}, ${One}Values>(${one}Description${argument});`;
}

export const definition = ({ one, plural, hasGuard }: Resource) => `${imports(
  `import createResource from 'containers/Resource/createResource';
  import { ${one}Description } from 'shared/${plural.camel}/rules';
  import api from './api';
  import messages, { labels, options } from './messages';`,
  hasGuard && "import access from 'containers/Session/access';",
)}

  const KEY = '${plural.camel}';

  /** The slice and the sagas. It also takes a \`reducer\` and a \`saga\` of your own. */
  export default createResource({
    key: KEY, description: ${one}Description, api, ${hasGuard ? 'access,' : ''} messages, labels, options,
  });`;

export const test = ({ nouns, hasGuard }: Resource) => `${imports(
  `import { testPages } from 'containers/Resource/tests/testPages';
  import resource from '../resource';`,
  hasGuard && "import { renderSignedIn } from 'containers/Session/tests/renderWithAccounts';",
)}

  describe(${quote(upperFirst(nouns))}, () => {
    testPages(resource${hasGuard ? ', { render: renderSignedIn }' : ''});
  });`;
