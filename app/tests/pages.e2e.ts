import { readFileSync } from 'node:fs';
import { expect, expectAccessible, menu, test } from 'testing/e2e/fixtures';

test('every page with a fixed address renders and passes axe', async ({ page }) => {
  const { routes } = JSON.parse(readFileSync('build/site.json', 'utf8'));

  for (const route of routes.filter((one) => !one.path.includes(':'))) {
    await page.goto(route.path);
    await page.locator('[data-live]').waitFor();
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expectAccessible(page);

    await menu(page).click();
    await expect(page.getByRole('navigation')).toBeVisible();
  }
});
