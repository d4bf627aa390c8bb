import type { Feature } from 'containers/App/types';
import LocaleSelect from '.';

export default { footer: LocaleSelect } satisfies Feature;
