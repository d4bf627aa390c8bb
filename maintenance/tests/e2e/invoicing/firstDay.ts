import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { expectAccessible } from 'testing/e2e/fixtures';
import { post } from '../../projects';
import { button, combobox, heading, link } from './locators';

async function addCustomer(page, name, email) {
  await link(page.getByRole('banner'), 'Customers').click();
  await link(page, 'New customer').click();
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email').fill(email);
  await button(page, 'Save').click();
}

/** The README's product, as a signed-in user meets it. */
export default async function firstDay(page, url) {
  await page.setViewportSize({ width: 1280, height: 800 });

  await test.step('customers, of whom no two have one email', async () => {
    await addCustomer(page, 'Café Müller', 'cafe@example.test');
    await expect(page.getByRole('status').filter({ hasText: 'Customer saved.' })).toBeVisible();
    await addCustomer(page, 'Lee', 'CAFE@example.test');
    await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/already taken/);
    await page.getByLabel('Email').fill('lee@example.test');
    await button(page, 'Save').click();
    await expect(heading(page, 'Lee')).toBeVisible();
    for (let index = 0; index < 25; index += 1) {
      await post(page, `${url}/api/customers`, {
        name: `Ashlee ${index}`,
        email: `${index}@example.test`,
      });
    }
  });

  await test.step('an invoice from its customer’s page', async () => {
    await link(page, 'New invoice').click();
    await expect(combobox(page, 'Customer')).toHaveValue('Lee');
    await page.getByLabel('Title').fill('=Hosting');
    await page.getByLabel('Amount').fill('1250,5');
    await page.getByLabel('Due').fill('2020-01-31');
    await page.getByLabel('Status').selectOption('sent');
    await button(page, 'Save').click();
    await expect(page.getByRole('definition')).toHaveText([
      '=Hosting',
      'Lee',
      '$1,250.50',
      'Jan 31, 2020',
      'Sent',
      '–',
    ]);

    await link(page, 'Lee').click();
    await expect(link(page.getByRole('region', { name: 'Invoices' }), '=Hosting')).toBeVisible();
    await button(page, 'Delete').click();
    await button(page.getByRole('dialog'), 'Delete').click();
    await expect(page.getByRole('alert')).toContainText('There are still invoices');
    await expectAccessible(page);
  });

  await test.step('another, by keyboard', async () => {
    await page.goto(`${url}/invoices/new`);
    await page.getByLabel('Title').fill('Menus');
    await page.keyboard.press('Tab');
    await page.keyboard.type('lee');
    await expect(page.getByRole('option', { name: 'Show more' })).toBeAttached();
    const active = async () =>
      page.locator(
        `[id="${await combobox(page, 'Customer').getAttribute('aria-activedescendant')}"]`,
      );
    await expect(await active()).toHaveText('Lee');
    await expectAccessible(page);

    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('muller');
    await expect(page.getByText('1 result', { exact: true })).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(combobox(page, 'Customer')).toHaveValue('Café Müller');
    await page.keyboard.press('Tab');
    await page.keyboard.type('-20');
    await page.getByLabel('Due').fill('2030-01-31');
    await page.getByLabel('Status').selectOption('draft');
    await page.getByLabel('Notes').fill('Printed twice');
    await button(page, 'Save').click();
    await expect(heading(page, 'Menus')).toBeVisible();
  });

  await test.step('the list, its filters and its export', async () => {
    const requests = [];
    page.on('request', (request) => requests.push(new URL(request.url()).pathname));
    await link(page, 'All invoices').click();
    await expect(page.getByRole('table').getByRole('link')).toHaveText([
      'Menus',
      'Café Müller',
      '=Hosting',
      'Lee',
    ]);
    expect(requests.filter((path) => path.startsWith('/api/customers'))).toEqual([]);
    expect((await page.locator('tbody tr').first().boundingBox()).y).toBeLessThan(270);

    const download = page.waitForEvent('download');
    await link(page, 'Export').click();
    expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
      /^\uFEFFid,.*\r\n2,"Menus",1,"Café Müller",-20\.00,.*\r\n1,"'=Hosting",/,
    );

    await combobox(page, 'Status').selectOption('sent');
    await combobox(page, 'Customer').fill('Lee');
    await page.getByRole('option', { name: 'Lee', exact: true }).click();
    await expect(page).toHaveURL(`${url}/invoices?status=sent&customerId=2`);
    await page.reload();
    await expect(combobox(page, 'Customer')).toHaveValue('Lee');
    await expect(page.getByRole('status').filter({ hasText: /^1 row / })).toBeVisible();
    await expectAccessible(page);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 320, height: 640 });
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}
