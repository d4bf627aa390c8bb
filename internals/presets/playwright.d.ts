export const preset: import('@playwright/test').PlaywrightTestConfig;
