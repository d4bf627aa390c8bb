import { defineConfig } from '@playwright/test';
import { preset } from '@bedplate/toolchain/presets/playwright';

export default defineConfig({ ...preset });
