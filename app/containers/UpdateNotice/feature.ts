import type { Feature } from 'containers/App/types';
import UpdateNotice from '.';

export default { overlay: UpdateNotice } satisfies Feature;
