import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

const LOGIN = { username: 'shop@example.test', password: 'p#ss/w?rd' };

/** An SMTP server on loopback that wants a login. `beforeAccept(mail)` may wait, or throw to refuse. */
export async function startMailServer(beforeAccept = () => {}) {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      username === LOGIN.username && password === LOGIN.password
        ? done(null, { user: username })
        : done(new Error('Wrong login')),
    onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      async function accept() {
        const parsed = await PostalMime.parse(await buffer(stream));
        const [link] = /https?:\/\/\S+/.exec(parsed.text);
        const mail = { ...parsed, recipients, link, token: link.split('#token=')[1] };
        await beforeAccept(mail);
        mails.push(mail);
      }
      accept().then(() => done(), done);
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const login = Object.values(LOGIN).map(encodeURIComponent).join(':');

  return {
    url: `smtp://${login}@127.0.0.1:${server.server.address().port}`,
    mails,
    /** Waits for a mail to `email`, and takes it out of `mails`. */
    async take(email) {
      for (let tries = 0; tries < 1000; tries += 1) {
        const index = mails.findIndex(({ recipients }) => recipients.includes(email));
        if (index >= 0) return mails.splice(index, 1)[0];
        await setTimeout(20);
      }
      throw new Error(`No mail has come for ${email}.`);
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}

export const mailSettings = ({ url }) => ({
  smtpUrl: url,
  mailFrom: 'Zoë’s Shop <shop@example.test>',
  siteUrl: 'https://shop.example.test/app/',
});
