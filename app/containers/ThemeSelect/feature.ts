import type { Feature } from 'containers/App/types';
import ThemeSelect from '.';

export default { footer: ThemeSelect } satisfies Feature;
