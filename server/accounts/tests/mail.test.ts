import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pino from 'pino';
import { scratchFolder } from 'testing/scratch';
import { SLOW_MS } from '../mail';
import { deliverBySmtp } from '../mail/delivery';
import { translator } from '../mail/translate';
import { newSqlite } from './databases';
import { mailSettings, startMailServer } from './mailServer';
import { serve } from './serve';
import { createVisitor } from './visitor';

const running = [];
afterEach(async () => {
  for (const server of running.splice(0)) await server.stop();
  jest.restoreAllMocks();
});

async function start(options) {
  const lines = [];
  const log = pino({ level: 'warn' }, { write: (line) => lines.push(line) });
  const server = await serve(await newSqlite(), { log, ...options });
  running.unshift(server);
  const user = await createVisitor(server.api).signUp();
  const forgot = () => user.ask('POST', '/password/forgot', { email: user.user.email });
  return { server, user, lines, forgot };
}

async function startMail(beforeAccept) {
  const mail = await startMailServer(beforeAccept);
  running.push(mail);
  return mail;
}

async function firstOf(list) {
  while (list.length === 0) await setTimeout(20);
  return list[0];
}

describe('without mail', () => {
  it.each([
    [{}, 'SMTP_URL, MAIL_FROM, SITE_URL'],
    [{ smtpUrl: 'smtp://127.0.0.1:1', mailFrom: 'shop@example.test' }, 'SITE_URL'],
  ])(
    'production with %j offers nothing that needs it, and says so once',
    async (settings, names) => {
      const { server, user, lines, forgot } = await start({ settings });
      await server.setRole(user, 'admin');

      const { offers } = (await user.ask('GET', '/session')).body;
      expect([offers.hasMail, offers.denied['/admin/accounts']]).toEqual([
        false,
        ['create', 'remove'],
      ]);
      const invitation = await user.ask('POST', '/admin/accounts', {
        email: 'a@example.test',
        role: 'user',
      });
      expect([(await forgot()).body.code, invitation.body.code]).toEqual(['no_mail', 'no_mail']);
      expect(lines).toEqual([expect.stringContaining(`Without ${names}, password resets`)]);
    },
  );

  it('development prints each mail, with a link to its own port', async () => {
    const print = jest.spyOn(console, 'log').mockImplementation(() => {});
    const { server, user, lines, forgot } = await start({ isDevelopment: true });
    await forgot();

    const [text] = await firstOf(print.mock.calls);
    expect(text).toContain(`To: ${user.user.email}`);
    expect(text).toContain(`${new URL(server.api).origin}/account/new-password#token=`);
    expect(lines).toEqual([]);
  });
});

describe('a mail server in trouble', () => {
  it('that is down fails no request, and is logged', async () => {
    const mail = await startMailServer();
    await mail.stop();
    const { lines, forgot } = await start({ settings: mailSettings(mail) });

    expect((await forgot()).status).toBe(202);
    expect(await firstOf(lines)).toMatch(/@example.test.*ECONNREFUSED.*A mail was not sent/);
  });

  it(
    'that is slow holds up no request, and is logged',
    async () => {
      let release;
      const held = new Promise((resolve) => (release = resolve));
      const mail = await startMail(() => held);
      const { user, lines, forgot } = await start({ settings: mailSettings(mail) });

      expect((await forgot()).status).toBe(202);
      expect(await firstOf(lines)).toContain('The mail server is slow');
      release();
      expect((await mail.take(user.user.email)).token).toHaveLength(43);
    },
    SLOW_MS * 6,
  );

  it('that quotes the link in its refusal puts no token into the log', async () => {
    const refused = [];
    const mail = await startMail(({ link, token }) => {
      refused.push(token);
      throw new Error(`Spam: ${link}`);
    });
    const { lines, forgot } = await start({ settings: mailSettings(mail) });
    await forgot();

    expect(await firstOf(lines)).toContain('Spam: https://shop.example.test');
    expect(lines.join()).not.toContain(refused[0]);
  });

  it('still gets a mail that was asked for just before the server stops', async () => {
    const mail = await startMail();
    const { user, forgot } = await start({ settings: mailSettings(mail) });
    await forgot();
    await running.shift().stop();
    expect(mail.mails).toMatchObject([{ recipients: [user.user.email] }]);
  });
});

describe('an address', () => {
  const text = 'https://shop.example.test/';

  it.each(["o'neil+tag@example.test", 'a/b=c{d}@example.test', 'zoë@example.test'])(
    '%s is the only recipient',
    async (to) => {
      const mail = await startMail();
      await deliverBySmtp(
        mail.url,
        mailSettings(mail).mailFrom,
      )({ to, subject: 'Hi\r\nBcc: b@example.test', text });

      expect(mail.mails).toMatchObject([
        { recipients: [to], to: [{ name: '', address: to }], from: { name: 'Zoë’s Shop' } },
      ]);
      expect(mail.mails[0].bcc).toBeUndefined();
    },
  );

  it.each([
    'a,b@example.test',
    'a<b@example.test>',
    'a@example.test\r\nBcc: b',
    '=?utf-8?q?b=40c?=@example.test',
  ])('%j gets no mail', async (to) => {
    const mail = await startMail();
    const sending = deliverBySmtp(mail.url, 'shop@example.test')({ to, subject: 'Hi', text });
    await expect(sending).rejects.toThrow('not a plain address');
  });
});

describe('a mail’s text', () => {
  const message = { id: 'app.Mail.subject', defaultMessage: 'To {site}' };
  const FRENCH = "L''accès à {site}";

  function word(tags, files) {
    const folder = scratchFolder();
    for (const [code, content] of Object.entries(files))
      writeFileSync(path.join(folder, `${code}.json`), content);
    return translator(tags, folder)(message, { site: '<{a}>' });
  }

  const plain = JSON.stringify({ [message.id]: FRENCH }, null, 2);

  it.each([
    ['plain', plain],
    [
      'with a BOM, CRLF and a last comma',
      `\uFEFF${plain.replace('\n}', ',\n}').replaceAll('\n', '\r\n')}`,
    ],
    ['in UTF-16', Buffer.from(`\uFEFF${plain}`, 'utf16le')],
    ['nested under its locale', JSON.stringify({ fr: { app: { Mail: { subject: FRENCH } } } })],
    ['with notes', JSON.stringify({ [message.id]: { defaultMessage: 'To', translation: FRENCH } })],
    ['as ARB', JSON.stringify({ [`@${message.id}`]: { text: 'No' }, [message.id]: FRENCH })],
  ])('comes from a translation file that is %s', (_layout, fr) => {
    expect(word(['fr-CH'], { fr })).toBe("L'accès à <{a}>");
  });

  it('falls back to the parent language, and then to the code', () => {
    const empty = JSON.stringify({ [message.id]: '' });
    expect(word(['fr-CA'], { 'fr-CA': empty, fr: plain })).toBe("L'accès à <{a}>");
    expect(word(['fr'], { fr: empty })).toBe('To <{a}>');
    expect(word(['fr'], { fr: '' })).toBe('To <{a}>');
  });
});
