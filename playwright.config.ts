import { preset } from '@bedplate/toolchain/presets/playwright';
import { defineConfig } from '@playwright/test';

export default defineConfig({ ...preset });
