import type { ComponentType } from 'react';
import loadable from 'utils/loadable';
import type { Props } from '.';

const withoutTopics: { default: ComponentType<Props> } = { default: () => null };

// The rest of the nav must outlive a failed download.
export default loadable<Props>(() =>
  import(/* webpackChunkName: "TopicNav" */ '.').catch(() => withoutTopics),
);
