import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from '@playwright/test';
import { expectAccessible } from 'testing/e2e/fixtures';
import { runScript, startScript } from 'testing/processes';
import { startMailServer } from '../../../server/accounts/tests/mailServer';
import { newFolder, removeFolders } from '../projects';
import { button, heading, link } from './invoicing/locators';

const ADMIN = 'admin@example.test';
const GUEST = 'guest@example.test';

let mail;
let site;
let adminPassword;

test.describe.configure({ mode: 'serial' });

/** SITE_URL has to be known before the server starts. */
async function freePort() {
  const probe = createServer().listen(0, 'localhost');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

test.beforeAll(async () => {
  mail = await startMailServer();
  const port = await freePort();
  const env = {
    DATABASE_URL: `file:${newFolder()}/app.sqlite`,
    SIGN_UP: 'closed',
    SMTP_URL: mail.url,
    MAIL_FROM: 'Shop <shop@example.test>',
    SITE_URL: `http://localhost:${port}`,
  };
  const { stdout } = await runScript('server/accounts/makeAdmin.ts', { args: [ADMIN], env });
  adminPassword = /Password: (\S+)/.exec(stdout)[1];
  site = await startScript('server/index.ts', { env, port });
});

test.afterAll(async () => {
  await site.stop();
  await mail.stop();
  removeFolders();
});

async function signIn(page, email, password) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

async function choosePassword(page, address, password) {
  await page.goto(address);
  await page.getByLabel('New password').fill(password);
  await page.getByLabel('Type it again').fill(password);
  await button(page, 'Save the password').click();
}

test('an admin invites someone, who chooses a password, and is later disabled', async ({
  page,
  browser,
}) => {
  await page.goto(`${site.url}/login`);
  await expect(link(page, 'Forgot your password?')).toBeVisible();
  await expect(button(page, 'Create an account')).toHaveCount(0);
  await signIn(page, ADMIN, adminPassword);
  await button(page, 'Account').click();
  await link(page, 'Manage accounts').click();
  await link(page, 'Invite someone').click();
  await page.getByLabel('Email').fill(GUEST);
  await page.getByLabel('Language of the mail').selectOption('Deutsch');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(page.getByRole('definition')).toHaveText([GUEST, 'User', 'Invited']);

  const invitation = await mail.take(GUEST);
  expect(invitation.subject).toMatch(/^Du bist zu localhost:\d+ eingeladen$/);
  const guest = await browser.newPage();
  await choosePassword(guest, invitation.link, 'chosen by the guest');
  await expect(guest.getByLabel('Email')).toHaveValue(GUEST);
  await guest.getByLabel('Password').fill('chosen by the guest');
  await button(guest, 'Sign in').click();
  await expect(button(guest, 'Account')).toBeVisible();
  await guest.goto(`${site.url}/admin/accounts`);
  await expect(guest.getByRole('alert')).toHaveText('You are not allowed to do this.');

  await link(page, 'Edit').click();
  await page.getByLabel('Disabled').check();
  await button(page, 'Save').click();
  await link(page, 'All accounts').click();
  await expect(page.getByRole('cell')).toHaveText([
    GUEST,
    'User',
    'Disabled',
    ADMIN,
    'Admin',
    'Active',
  ]);
  await expectAccessible(page);

  await guest.reload();
  await signIn(guest, GUEST, 'chosen by the guest');
  await expect(guest.getByRole('alert')).toContainText('has been disabled');
  await guest.close();
});

test('a forgotten password is reset by a link that a scanner has opened first', async ({
  page,
  browser,
}) => {
  const elsewhere = await browser.newPage();
  await elsewhere.goto(`${site.url}/admin/accounts`);
  await signIn(elsewhere, ADMIN, adminPassword);
  await expect(link(elsewhere, ADMIN)).toBeVisible();

  await page.goto(`${site.url}/login`);
  await link(page, 'Forgot your password?').click();
  await expect(heading(page, 'Forgot your password?')).toBeVisible();
  await page.getByLabel('Email').fill(ADMIN);
  await button(page, 'Send the link').click();
  await expect(page.getByText('If there is an account with this email')).toBeVisible();
  await expectAccessible(page);
  const { link: address, token } = await mail.take(ADMIN);

  const scanner = await browser.newPage();
  const requests = [];
  scanner.on('request', (request) => requests.push(request.allHeaders()));
  await scanner.goto(address);
  await expect(scanner.getByText(ADMIN)).toBeVisible();
  const headers = JSON.stringify(await Promise.all(requests));
  expect(headers).toContain('/account/new-password');
  expect(headers).not.toContain(token);

  await page.goto(address);
  await expect(heading(page, 'Choose a password')).toBeVisible();
  await expectAccessible(page);
  await choosePassword(page, address, 'one to remember');
  await expect(page.getByText('Your password has been saved.')).toBeVisible();
  await signIn(page, ADMIN, 'one to remember');
  await expect(button(page, 'Account')).toBeVisible();
  expect((await mail.take(ADMIN)).subject).toContain('was reset');

  await elsewhere.reload();
  await expect(heading(elsewhere, 'Sign in')).toBeVisible();
  await elsewhere.goto(address);
  await expect(elsewhere.getByRole('alert')).toContainText('has been used');
  expect(site.output()).toContain('/api/password/reset');
  expect(site.output()).not.toContain(token);
  await Promise.all([scanner.close(), elsewhere.close()]);
});
