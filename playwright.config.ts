import { defineConfig } from '@playwright/test';
import { launchOptions } from './internals/testing/chromium';

export default defineConfig({
  testMatch: ['app/**/*.e2e.ts', 'internals/testing/e2e/*.e2e.ts'],
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  // Generous, because a busy machine is no reason for a test to fail.
  timeout: 120_000,
  expect: { timeout: 20_000, toPass: { timeout: 20_000 } },
  // When the build is broken, every test would wait out its time.
  maxFailures: 5,
  use: { launchOptions: launchOptions(), locale: 'en-US', timezoneId: 'UTC' },
});
