import type { Config } from './internals/config';

export default {
  // Every key is optional. docs/add-to-your-project.md explains them.
  budget: 115_000, // @maintenance
} satisfies Config;
