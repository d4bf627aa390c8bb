import { expect, expectAccessible, menu, test } from 'testing/e2e/fixtures';

const screens = {
  '/': 'to begin',
  '/?user=ada': '12 repositories',
  '/?user=has-1001&q=anvil-8': 'Load more',
  '/?user=limited': 'rate limit',
  '/features': 'One typed store',
  '/nowhere': 'There is nothing at this address',
};

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
]) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' });

    for (const [path, text] of Object.entries(screens)) {
      test(`${path} passes axe and fits, nav closed and open`, async ({ page }) => {
        await page.goto(path);
        await expect(page.getByText(text)).toBeVisible();
        await expectAccessible(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

        await menu(page).click();
        await expectAccessible(page);
      });
    }
  });
}
