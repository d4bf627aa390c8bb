import type { Config } from '@bedplate/toolchain/config';

export default {
  // Every key is optional. The manual's add-to-your-project.md explains them.
} satisfies Config;
