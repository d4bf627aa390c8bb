import { lines, quote } from '../format';
import type { Feature } from './feature';

/** A page's `feature.ts`: its route and, with `labelId`, its link in the nav. */
export const pageFeature = ({ pascal, title, lazy }: Feature, path: string, labelId?: string) =>
  lines(
    labelId && "import { defineMessage } from 'react-intl';",
    "import type { Feature } from 'containers/App/types';",
    `import ${pascal} from '${lazy ? './Loadable' : '.'}';`,
    '',
    'export default {',
    'routes: [{',
    `path: ${quote(path)}, component: ${pascal},`,
    labelId && `navLabel: defineMessage({ id: '${labelId}', defaultMessage: ${quote(title)} }),`,
    '}],',
    '} satisfies Feature;',
  );
