import { screen } from '@testing-library/react';
import { NEW_PASSWORD_PATH } from 'shared/accounts/paths';
import { hideSecrets } from 'store/secrets';
import { refusal } from 'testing/mockApi';
import { json } from 'testing/network';
import { heading } from 'testing/renderApp';
import { USER } from '../../tests/mockAccounts';
import { renderWithAccounts } from '../../tests/renderWithAccounts';

const TOKEN = 't'.repeat(43);
const LINK = `${NEW_PASSWORD_PATH}#token=${TOKEN}`;

const bodiesOf = (requests) => requests.map(({ options }) => JSON.parse(options.body));

async function choose({ fill, press }, password, repeated = password) {
  await fill('New password', password);
  await fill('Type it again', repeated);
  await press('Save the password');
}

it.each([
  [{}, ['Create an account']],
  [{ hasMail: true }, ['Create an account', 'Forgot your password?']],
  [{ hasMail: true, isSignUpClosed: true }, ['Forgot your password?']],
])('with %j, the sign-in page offers %j', async (offers, offered) => {
  await renderWithAccounts('/login', { offers });
  const found = await screen.findAllByText(/Create an account|Forgot your password/);
  expect(found.map(({ textContent }) => textContent)).toEqual(offered);
});

it('asks for a link in the page’s language, and says when to try again', async () => {
  const answers = [refusal(429, 'too_many_attempts', { retryAfter: 600 }), json({}, 202)];
  const view = await renderWithAccounts('/login', {
    offers: { hasMail: true },
    intercept: { 'POST /password/forgot': () => answers.shift() },
  });
  await view.user.click(await screen.findByRole('link', { name: 'Forgot your password?' }));
  await heading('Forgot your password?');
  await view.fill('Email', USER.email);

  await view.press('Send the link');
  expect(await screen.findByRole('alert')).toHaveTextContent('Try again in 10 minutes');
  await view.press('Send the link');
  expect(await screen.findByText(/^If there is an account/)).toHaveFocus();
  expect(bodiesOf(view.api.sent('POST /password/forgot'))[1]).toEqual({
    email: USER.email,
    locale: 'en',
  });
});

describe('the page that a mail links to', () => {
  it('names the account, wants the password twice, and leads to the sign-in', async () => {
    const view = await renderWithAccounts(LINK, {
      user: USER,
      serve: () => json({ email: 'new@example.test' }),
    });
    await choose(view, 'a better one', 'a bitter one');
    expect(screen.getByLabelText('Type it again')).toHaveAccessibleDescription(/passwords differ/);
    expect(screen.getByText('new@example.test')).toBeVisible();
    expect(view.api.sent('POST /password/reset')).toEqual([]);
    expect(JSON.stringify(view.store.getState(), hideSecrets)).not.toContain(TOKEN);

    await choose(view, 'a better one');
    await screen.findByText('Your password has been saved. Sign in with it.');
    expect(screen.getByLabelText('Email')).toHaveValue('new@example.test');
    expect(bodiesOf(view.api.sent('POST /password/reset'))).toEqual([
      { token: TOKEN, newPassword: 'a better one', locale: 'en' },
    ]);
    expect(JSON.stringify(view.history.entries)).not.toContain(TOKEN);
  });

  it('offers a new link at once for one that has expired', async () => {
    await renderWithAccounts(LINK, { serve: () => refusal(410, 'invalid_link') });
    expect(await screen.findByRole('link', { name: 'Ask for a new link' })).toBeInTheDocument();
  });

  it('has no form for a link that was cut short', async () => {
    await renderWithAccounts(LINK.slice(0, -5));
    expect(await screen.findByRole('alert')).toHaveTextContent('is not complete');
    expect(screen.queryByLabelText('New password')).toBeNull();
  });
});
