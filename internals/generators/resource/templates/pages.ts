import { quote } from '../../format';
import { titleOf, type Resource } from '../model';
import { codeOf, imports } from './imports';
import { column, input } from './snippets';
import { navText } from './texts';

export const pathsOf = ({ path }: Resource) => [
  path,
  `${path}/new`,
  `${path}/:id`,
  `${path}/:id/edit`,
];

export function feature(resource: Resource) {
  const [list, ...others] = pathsOf(resource);
  const { id, text } = navText(resource);
  return `
    import { defineMessage } from 'react-intl';
    import type { Feature } from 'containers/App/types';
    import component from './Loadable';

    const page = { component, prerender: false };
    const navLabel = defineMessage({ id: '${id}', defaultMessage: ${quote(text)} });

    export default {
      routes: [
        { ...page, path: '${list}', navLabel },
        ${others.map((path) => `{ ...page, path: '${path}' },`).join('\n')}
      ],
    } satisfies Feature;`;
}

export const index = ({ Many }: Resource) => `
  import ResourcePages from 'containers/Resource/ResourcePages';
  import DetailPage from './DetailPage';
  import FormPage from './FormPage';
  import ListPage from './ListPage';
  import resource from './resource';

  export default function ${Many}() {
    return <ResourcePages resource={resource} {...{ ListPage, DetailPage, FormPage }} />;
  }`;

export function columns(resource: Resource) {
  const { Row, fields, plural } = resource;
  const title = titleOf(resource);
  // It is a link already, so an email is plain text there.
  const first = title
    ? column({ ...title, type: 'string' })
    : { code: "{ name: 'id', label: labels.id, render: (row) => row.id }", imports: [] };
  const others = fields.filter((field) => field !== title);
  const short = [first, ...others.filter(({ type }) => type !== 'text').map(column)];
  const long = others.filter(({ type }) => type === 'text').map(column);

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

export function formPage({ fields }: Resource) {
  const inputs = fields.map((field) => input(field));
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
