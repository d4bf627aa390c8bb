import { screen } from '@testing-library/react';
import { heading, renderBoard } from 'containers/Board/tests/renderBoard';
import { PASSWORD, refusal, USER } from 'containers/Board/tests/standIn';
import { getRecentActions } from 'containers/ErrorReport/actionLog';
import { createReport } from 'containers/ErrorReport/report';
import { heldBack } from 'testing/network';

const HOME = 'See what people build';

describe('<LoginPage />', () => {
  it('authenticates, finishes the form, then redirects, and reports no secret', async () => {
    const { signIn, store } = await renderBoard('/login');
    await signIn();
    await heading(HOME);

    expect(
      getRecentActions(store)
        .map(({ type }) => type)
        .join(),
    ).toContain('session/AUTHENTICATED,login/FORM_FINISHED,@@router/LOCATION_CHANGE');
    expect(createReport(store, null)).not.toMatch(new RegExp(`${PASSWORD}|token of`));
  });

  it('sends a user who is signed in already on their way', async () => {
    const { path } = await renderBoard('/login', { user: USER });
    await heading(HOME);
    expect(path()).toBe('/');
  });

  it('checks a new account before it sends anything, and moves to the mistake', async () => {
    const { board, press, signIn } = await renderBoard('/login');
    await press('Create an account');
    await signIn('one@example', 'short');

    const [email, password] = [screen.getByLabelText('Email'), screen.getByLabelText(/^Password/)];
    expect(email).toHaveFocus();
    expect(email).toHaveAccessibleDescription(/Enter an email address/);
    expect(password).toHaveAccessibleDescription('Use at least 8 characters.');
    expect(email.form).toHaveAttribute('method', 'post');
    expect(board.sent('POST /accounts')).toEqual([]);
  });

  it('creates one account, however often the form is submitted', async () => {
    const answer = heldBack();
    const intercept = { 'POST /accounts': () => answer.promise };
    const { board, press, signIn } = await renderBoard('/login', { intercept });
    await press('Create an account');
    await signIn();
    await press('Create account');
    await press('I have an account');
    await heading('Create account');

    answer.release();
    await heading(HOME);
    expect(board.sent('POST /accounts')).toHaveLength(1);
  });

  it.each([
    [refusal(401, 'wrong_credentials'), 'The email or the password is wrong.'],
    [refusal(429, 'too_many_attempts', { retryAfter: 61 }), 'Try again in 2 minutes.'],
    [refusal(500, 'internal_error'), 'could not handle'],
  ])('explains a refusal, keeps the text and takes another try', async (answer, text) => {
    const intercept = { 'POST /session': () => answer };
    const { press, signIn } = await renderBoard('/login', { intercept });
    await signIn();
    expect(await screen.findByRole('alert')).toHaveTextContent(text);

    delete intercept['POST /session'];
    await press('Sign in');
    await heading(HOME);
  });
});
