import { quote } from '../../format';
import type { Field } from '../fields';
import { pagesOf, type Resource } from '../model';
import { codeOf, imports, type Snippet } from './imports';
import { column, input } from './snippets';
import { navTexts } from './texts';

export function pathsOf(resource: Resource) {
  const { list, create, detail, edit } = pagesOf(resource);
  const ends = [list && '', create && '/new', detail && '/:id', edit && '/:id/edit'];
  return ends.flatMap((end) => (end === false ? [] : resource.path + end));
}

export function feature(resource: Resource) {
  const [first, ...others] = pathsOf(resource);
  const [nav] = navTexts(resource);
  const isForAdmins = resource.access === 'admin';
  return `
    ${nav ? "import { defineMessage } from 'react-intl';" : ''}
    import type { Feature } from 'containers/App/types';${isForAdmins ? "\nimport { mayRead } from 'containers/Session/may';" : ''}
    import component from './Loadable';

    const page = { component, prerender: false };
    ${nav ? `const navLabel = defineMessage({ id: '${nav.id}', defaultMessage: ${quote(nav.text)} });` : ''}

    export default {
      routes: [
        { ...page, path: '${first}', ${nav ? 'navLabel,' : ''} ${isForAdmins ? `showsInNav: mayRead('${first}')` : ''} },
        ${others.map((path) => `{ ...page, path: '${path}' },`).join('\n')}
      ],
    } satisfies Feature;`;
}

export function index(resource: Resource) {
  const { list, detail, form } = pagesOf(resource);
  const pages = [list && 'ListPage', detail && 'DetailPage', form && 'FormPage'].filter(Boolean);
  return `${imports(
    `import ResourcePages from 'containers/Resource/ResourcePages';
    import resource from './resource';`,
    ...pages.map((page) => `import ${page} from './${page}';`),
  )}

    export default function ${resource.Many}() {
      return <ResourcePages resource={resource} {...{ ${pages.join()} }} />;
    }`;
}

export function columns(resource: Resource) {
  const { Row, fields, plural, title } = resource;
  // It is a link already, so an email is plain text there.
  const first = title
    ? column({ ...title, type: 'string' })
    : {
        code: "{ name: 'id', label: labels.id, render: (row) => row.id }",
        imports: [{ from: './messages', name: 'labels' }],
      };
  const others = fields.filter((field) => field !== title && field.shownIn !== 'form');
  const inTable = others.filter(({ type, shownIn }) => type !== 'text' && !shownIn);
  const short = [first, ...inTable.map(column)];
  const long = others.filter((field) => !inTable.includes(field)).map(column);

  return `${imports(
    ...short,
    ...long,
    `import type { Column } from 'components/Value';
    import type { ${Row} } from 'shared/${plural.camel}/rules';`,
  )}

    /** The first one links to the row's page. */
    export const columnsInTable: Column<${Row}>[] = [
      ${codeOf(short, ',\n')}
    ];

    export const columnsInDetails: Column<${Row}>[] = [...columnsInTable, ${codeOf(long, ',\n')}];`;
}

export const listPage = `
  import ResourceList from 'containers/Resource/ResourceList';
  import { columnsInTable } from './columns';
  import resource from './resource';

  export default function ListPage() {
    return <ResourceList resource={resource} columns={columnsInTable} />;
  }`;

export const detailPage = `
  import Details from 'components/Details';
  import ResourceDetail from 'containers/Resource/ResourceDetail';
  import { columnsInDetails } from './columns';
  import resource from './resource';

  export default function DetailPage({ id }: { id: string }) {
    return (
      <ResourceDetail resource={resource} id={id}>
        {(row) => <Details row={row} columns={columnsInDetails} />}
      </ResourceDetail>
    );
  }`;

function inputInItsForm(field: Field): Snippet {
  const plain = input(field);
  if (!field.only) return plain;
  return {
    code: `{id ${field.only === 'create' ? '===' : '!=='} NEW && ${plain.code}}`,
    imports: [...plain.imports, { from: 'utils/drafts', name: 'NEW' }],
  };
}

export function formPage({ fields }: Resource) {
  const inputs = fields.filter(({ isReadOnly }) => !isReadOnly).map(inputInItsForm);
  return `${imports(
    ...inputs,
    `import ResourceForm from 'containers/Resource/ResourceForm';
    import { columnsInDetails } from './columns';
    import resource from './resource';`,
  )}

    export default function FormPage({ id }: { id: string }) {
      return (
        <ResourceForm resource={resource} id={id} columns={columnsInDetails}>
          {(form) => (<>
            ${codeOf(inputs)}
          </>)}
        </ResourceForm>
      );
    }`;
}
