import { lines, quote } from '../../format';
import { upperFirst } from '../../names';
import { searchableOf, sortableOf, type Resource } from '../model';
import { imports } from './imports';
import { sampleRow, samplesOf } from './samples';

/** An edit that is neither the saved row nor the test's own. A lone checkbox has none. */
function otherEdit({ fields }: Resource) {
  const field = fields.find((each) => samplesOf(each).length > 2) ?? (fields[1] && fields[0]);
  return field && JSON.stringify({ [field.name]: samplesOf(field).at(-1) });
}

function typedOf({ fields }: Resource) {
  const entries = fields.map((field) => {
    const value = samplesOf(field)[1];
    return [field.label, field.type === 'boolean' ? value : String(value)];
  });
  return JSON.stringify(Object.fromEntries(entries));
}

function setUp({ one, path, hasAccounts }: Resource) {
  const options = `path: '${path}', rules: ${one}Rules, ...${one}Columns, rows`;
  return hasAccounts
    ? `async function open(path, rows = [SAVED]) {
        const backEnd = mockResource({ ${options}, isOwnApi: true });
        const serve = (request, api) => api.requireUser(request) ?? backEnd.serve(request);
        return { ...(await renderWithAccounts(path, { user: USER, serve })), backEnd };
      }`
    : `async function open(path, rows = [SAVED]) {
        const backEnd = mockResource({ ${options} });
        const api = mockApi(backEnd.serve);
        return { ...(await renderApp(path)), api, backEnd };
      }`;
}

function queryTest(resource: Resource) {
  const [sorted = { name: 'id', label: 'ID' }] = sortableOf(resource);
  const canFilter = searchableOf(resource).length > 0;
  return lines(
    `it('keeps its order${canFilter ? ' and its filter' : ''} in the URL', async () => {
      const { user, history } = await open('${resource.path}');
      await user.click(within(await screen.findByRole('table')).getByRole('button', { name: ${quote(sorted.label)} }));
      expect(history.location.search).toBe('?sort=${sorted.name}');`,
    canFilter &&
      `
      await user.type(screen.getByRole('searchbox'), '%%{Enter}');
      expect(await screen.findByText('Nothing matches “%%”.')).toBeInTheDocument();
      expect(history.location.search).toBe('?sort=${sorted.name}&q=%25%25');`,
    '});',
  );
}

const sessionTest = ({ path, noun }: Resource) => `
  it('keeps a draft over an expired session, but not for another user', async () => {
    const { user, api, press, signIn } = await open('${path}/new');
    await fillForm(user, TYPED);
    api.user = null;
    await press('Save');
    await signIn();
    await heading(${quote(`New ${noun}`)});
    expect(await readForm(TYPED)).toEqual(TYPED);

    api.user = null;
    await press('Save');
    await signIn(OTHER_USER.email);
    await heading(${quote(`New ${noun}`)});
    expect(await readForm(TYPED)).not.toEqual(TYPED);
  });`;

export function pages(resource: Resource) {
  const { one, plural, path, nouns, fields, hasAccounts } = resource;
  const theirs = otherEdit(resource);

  return `${imports(
    `import { screen, waitFor, within } from '@testing-library/react';
    import { ${one}Columns, ${one}Rules } from 'shared/${plural.camel}/rules';
    import { fillForm, readForm } from 'testing/fillForm';
    import { mockResource } from 'testing/mockResource';
    import { heldBack } from 'testing/network';`,
    hasAccounts
      ? `import { OTHER_USER, USER } from 'containers/Session/tests/mockAccounts';
        import { renderWithAccounts } from 'containers/Session/tests/renderWithAccounts';
        import { refusal } from 'testing/mockApi';
        import { heading } from 'testing/renderApp';`
      : `import { mockApi, refusal } from 'testing/mockApi';
        import { renderApp } from 'testing/renderApp';`,
  )}

    const SAVED = ${sampleRow(fields, 0)};
    const EDITED = ${sampleRow(fields, 1)};
    /** EDITED, as it goes into the form. */
    const TYPED = ${typedOf(resource)};

    ${setUp(resource)}

    describe(${quote(upperFirst(nouns))}, () => {
      ${queryTest(resource)}

      it('says why the list did not load, and tries again', async () => {
        const { api, press } = await open('${path}?page=2');
        api.intercept['GET ${path}'] = () => refusal(503, 'unavailable');
        await press('Go to the first page');
        expect(await screen.findByRole('alert')).toHaveTextContent('not available');

        api.intercept = {};
        await press('Try again');
        expect(await screen.findByRole('table')).toBeInTheDocument();
      });

      it('creates one row, even if the first answer is lost', async () => {
        const { user, api, backEnd, press, path } = await open('${path}/new', []);
        api.intercept['POST ${path}'] = (answer) => answer() && refusal(503, 'unavailable');
        await fillForm(user, TYPED);
        await press('Save');
        expect(await screen.findByRole('alert')).toHaveTextContent('not saved');
        expect(await readForm(TYPED)).toEqual(TYPED);

        api.intercept = {};
        await press('Save');
        await waitFor(() => expect(path()).toBe('${path}/1'));
        expect([...backEnd.rows.values()]).toMatchObject([EDITED]);
      });

      it('leads back to a save that failed after the form was left', async () => {
        const { user, api, press } = await open('${path}/new');
        const answer = heldBack();
        api.intercept['POST ${path}'] = () => answer.promise.then(() => refusal(503, 'unavailable'));
        await fillForm(user, TYPED);
        await press('Save');
        await user.click(screen.getByRole('link', { name: 'Cancel' }));
        answer.release();

        await user.click(await screen.findByRole('link', { name: 'Back to the form' }));
        expect(await readForm(TYPED)).toEqual(TYPED);
      });

      it(${theirs ? "'tells the second editor, who keeps their text and can then save'" : "'edits a row'"}, async () => {
        const { user, backEnd, press, path } = await open('${path}/1/edit');
        await fillForm(user, TYPED);${
          theirs
            ? `
              backEnd.change(1, ${theirs});
              await press('Save');
              expect(await screen.findByRole('alert')).toHaveTextContent('Someone else has changed it');
              expect(await readForm(TYPED)).toEqual(TYPED);
              `
            : ''
        }
        await press('Save');
        await waitFor(() => expect(path()).toBe('${path}/1'));
        expect(backEnd.rows.get('1')).toMatchObject(EDITED);
      });

      it('deletes a row once that is confirmed', async () => {
        const { user, backEnd, press } = await open('${path}/1');
        await press('Delete');
        expect(backEnd.rows.size).toBe(1);

        await user.click(within(screen.getByRole('dialog')).getByRole('button', { name: 'Delete' }));
        expect(await screen.findByText(${quote(`No ${nouns} yet.`)})).toBeInTheDocument();
        expect(backEnd.rows.size).toBe(0);
      });
      ${hasAccounts ? sessionTest(resource) : ''}
    });`;
}

export const api = ({ path, fields }: Resource) => `
  import { ENGINES } from '../../accounts/tests/databases';
  import { serve } from '../../accounts/tests/serve';
  import { createVisitor } from '../../accounts/tests/visitor';

  const SAVED = ${sampleRow(fields, 0)};
  const EDITED = ${sampleRow(fields, 1)};

  describe.each(ENGINES)('/api${path} on %s', (_engine, newDatabase) => {
    let server;
    beforeAll(async () => {
      server = await serve(await newDatabase());
    });
    afterAll(() => server.stop());

    it('creates, edits, lists and deletes', async () => {
      const { ask } = await createVisitor(server.api).signUp();
      const { id, version } = (await ask('POST', '${path}', SAVED)).body;
      expect((await ask('GET', \`${path}/\${id}\`)).body).toMatchObject(SAVED);

      await ask('PUT', \`${path}/\${id}\`, { ...EDITED, version });
      expect((await ask('GET', '${path}')).body.items).toMatchObject([EDITED]);

      await ask('DELETE', \`${path}/\${id}\`);
      expect((await ask('GET', '${path}')).body.items).toEqual([]);
    });

    it('keeps a row from other users and from visitors', async () => {
      const owner = await createVisitor(server.api).signUp();
      const other = await createVisitor(server.api).signUp();
      const { id } = (await owner.ask('POST', '${path}', SAVED)).body;

      expect((await other.ask('GET', \`${path}/\${id}\`)).status).toBe(404);
      expect((await createVisitor(server.api).ask('GET', \`${path}/\${id}\`)).status).toBe(401);
    });
  });`;
