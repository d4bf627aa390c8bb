import { screen, waitFor } from '@testing-library/react';
import { refusal } from 'testing/mockApi';
import { heldBack } from 'testing/network';
import { heading, settle } from 'testing/renderApp';
import { PASSWORD, USER } from '../../tests/mockAccounts';
import { renderWithAccounts } from '../../tests/renderWithAccounts';

async function expectToArrive(path) {
  await waitFor(() => expect(path()).toBe('/'));
  await screen.findByRole('heading', { level: 1 });
  await settle();
}

describe('<LoginPage />', () => {
  it('signs in and leads on, with no password in the store or the markup', async () => {
    const answer = heldBack();
    const intercept = { 'POST /session': () => answer.promise };
    const { path, signIn, store } = await renderWithAccounts('/login', { intercept });
    await signIn();
    expect(JSON.stringify(store.getState()) + document.body.innerHTML).not.toContain(PASSWORD);

    answer.release();
    await expectToArrive(path);
  });

  it('sends a user who is signed in already on their way', async () => {
    const { path } = await renderWithAccounts('/login', { user: USER });
    await expectToArrive(path);
  });

  it('checks a new account before it sends anything, and moves to the mistake', async () => {
    const { api, press, signIn } = await renderWithAccounts('/login');
    await press('Create an account');
    await signIn('one@example', 'short');

    const [email, password] = [screen.getByLabelText('Email'), screen.getByLabelText(/^Password/)];
    expect(email).toHaveFocus();
    expect(email).toHaveAccessibleDescription(/Enter an email address/);
    expect(password).toHaveAccessibleDescription('Use at least 8 characters.');
    expect(email.form).toHaveAttribute('method', 'post');
    expect(api.sent('POST /accounts')).toEqual([]);
  });

  it.each([
    [422, 'password', 'guessable', /^Password/, /too easy to guess/],
    [422, 'password', 'same_as_email', /^Password/, /other than your email/],
    [409, 'email', 'taken', 'Email', /already taken/],
  ])('shows a %d that finds the %s %s at its field', async (status, name, problem, label, text) => {
    const answer = refusal(status, 'invalid_fields', { fields: { [name]: problem } });
    const intercept = { 'POST /accounts': () => answer };
    const { press, signIn } = await renderWithAccounts('/login', { intercept });
    await press('Create an account');
    await signIn();
    await screen.findByRole('alert');
    expect(screen.getByLabelText(label)).toHaveAccessibleDescription(text);
  });

  it('creates one account, however often the form is submitted', async () => {
    const answer = heldBack();
    const intercept = { 'POST /accounts': () => answer.promise };
    const { api, path, press, signIn } = await renderWithAccounts('/login', { intercept });
    await press('Create an account');
    await signIn();
    await press('Create account');
    await press('I have an account');
    await heading('Create account');

    answer.release();
    await expectToArrive(path);
    expect(api.sent('POST /accounts')).toHaveLength(1);
  });

  it.each([
    [refusal(401, 'wrong_credentials'), 'The email or the password is wrong.'],
    [refusal(429, 'too_many_attempts', { retryAfter: 61 }), 'Try again in 2 minutes.'],
    [refusal(500, 'internal_error'), 'could not handle'],
  ])('explains a refusal, keeps the text and takes another try', async (answer, text) => {
    const intercept = { 'POST /session': () => answer };
    const { path, press, signIn } = await renderWithAccounts('/login', { intercept });
    await signIn();
    expect(await screen.findByRole('alert')).toHaveTextContent(text);

    delete intercept['POST /session'];
    await press('Sign in');
    await expectToArrive(path);
  });
});
