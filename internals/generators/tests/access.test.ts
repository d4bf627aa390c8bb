import { parseCommandLine } from '../commandLine';
import { ACCOUNTS, project } from './project';

jest.mock('../../intl/extract', () => ({ extractMessages: () => new Map() }));

async function notesOf(run, line) {
  const notes = [];
  await run(line, { onNote: (note) => notes.push(note) });
  return notes.join('\n');
}

describe('generate resource --access', () => {
  it.each([
    ['', /read: owner,\s+write: owner,/, false],
    ['--access=owner', /read: owner,\s+write: owner,/, false],
    ['--access=shared', /read: signedIn,\s+write: signedIn,/, true],
    ['--access=Public', /read: anyone,\s+write: ownerOrAdmin,/, true],
    ['--access admin', /read: admin,\s+write: admin,/, true],
  ])(
    '%s writes its policy, and indexes that suit it, also for a later field',
    async (flag, policy, isForAll) => {
      const { run, addField, read } = project();
      await run(`Note body:text ${flag}`);
      await addField('Note code:string?:unique');

      expect(read('server/notes/policy.ts')).toMatch(policy);
      expect(read('server/notes/index.ts')).toContain("table: 'notes', policy,");
      expect(read('server/notes/tables.ts')).toContain(
        `indexAsUnique(db, 'notes', 'code'${isForAll ? ', ALL_USERS' : ''})`,
      );
      expect(read('app/containers/Notes/feature.ts').includes("mayRead('/notes')")).toBe(
        flag.endsWith('admin'),
      );
    },
  );

  it('warns of shared rows for as long as sign-up is open', async () => {
    const line = 'Note body:text --access=shared';
    expect(await notesOf(project().run, line)).toContain('Warning: sign-up is open');
    const closed = project({ ...ACCOUNTS, '.env': '\uFEFFSIGN_UP=closed\r\n' });
    expect(await notesOf(closed.run, line)).not.toContain('Warning');
    expect(await notesOf(project().run, 'Note body:text')).toBe('');
  });

  it('says what a relation to rows with fewer readers means', async () => {
    const { run, addField, contents } = project();
    await run([
      'Client name:string',
      'Grade name:string --access=admin',
      'Tag name:string --access=public',
    ]);

    expect(await notesOf(run, 'Post tag:Tag parent:Post? --access=public')).toBe('');
    expect(await notesOf(addField, 'Post client:Client?')).toContain(
      'may read the Clients in clientId',
    );
    const before = contents();
    await expect(run('Pupil grade:Grade')).rejects.toThrow('nobody else could fill in gradeId');
    expect(contents()).toEqual(before);
  });

  it('is refused where it is misspelt or would protect nothing', async () => {
    await expect(project().run('Note a:date --access=team')).rejects.toThrow(
      'Choose from: owner, shared, public, admin.',
    );
    await expect(project({}).run('Note a:date --access=admin')).rejects.toThrow(
      'your back end decides',
    );
    expect(() => parseCommandLine(['page', 'Notes', '--access=admin'])).toThrow('has no --access');
  });
});
