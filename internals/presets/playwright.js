// JavaScript, because Playwright compiles nothing that lies in a node_modules.
const { mkdirSync, renameSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const ROOT = require('../projectRoot.cjs');
const { launchOptions } = require('../testing/chromium');
const importPaths = require('../testing/importPaths.cjs');

/** Playwright understands neither `${configDir}` nor a preset in a workspace's node_modules. */
function writePlainTsconfig() {
  const file = path.join(ROOT, 'node_modules/.cache/playwright/tsconfig.json');
  const compilerOptions = { allowJs: true, paths: importPaths() };
  mkdirSync(path.dirname(file), { recursive: true });
  // Each worker runs this, while others read the file.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify({ compilerOptions }));
  renameSync(`${file}.${process.pid}`, file);
  return file;
}

/** @type {import('@playwright/test').PlaywrightTestConfig} */
exports.preset = {
  testMatch: '*.e2e.ts',
  tsconfig: writePlainTsconfig(),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  // Generous, because a busy machine is no reason for a test to fail.
  timeout: 120_000,
  expect: { timeout: 20_000, toPass: { timeout: 20_000 } },
  // When the build is broken, every test would wait out its time.
  maxFailures: 5,
  use: { launchOptions: launchOptions(), locale: 'en-US', timezoneId: 'UTC' },
};
