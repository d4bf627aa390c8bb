import type { Config } from './internals/config';

export default {
  // Every key is optional. docs/add-to-your-project.md explains them.
} satisfies Config;
