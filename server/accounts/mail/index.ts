import { setTimeout as wait } from 'node:timers/promises';
import type { Request } from 'express';
import isObject from '../../../app/shared/isObject';
import { ApiError } from '../../api/errors';
import type { ApiContext } from '../../api/types';
import { deliverBySmtp, printInTerminal } from './delivery';
import { translator, type Message } from './translate';

/** A link between two paragraphs. Each text can use `{site}`, which is the site's host, and the `values`. */
export interface Letter {
  to: string;
  texts: Record<'subject' | 'intro' | 'outro', Message>;
  /** Of the page that the link leads to, such as `/login`. */
  path: string;
  values?: Record<string, string | number>;
}

export const SLOW_MS = 5000;
/** Less than the time that the server gives a feature to close in. */
const CLOSING_MS = 3000;

export const noMail = () =>
  new ApiError(404, 'no_mail', 'This needs mail. Set SMTP_URL, MAIL_FROM and SITE_URL.');

/** Undefined in production while a setting is missing. In development, mails are printed then. */
export function createMailer({ settings, log, isDevelopment }: ApiContext) {
  const { smtpUrl, mailFrom, siteUrl, basePath = '/' } = settings;
  const needed = { SMTP_URL: smtpUrl, MAIL_FROM: mailFrom, SITE_URL: siteUrl || isDevelopment };
  const missing = Object.entries(needed).flatMap(([name, value]) => (value ? [] : name));
  if (missing.length > 0 && (smtpUrl || !isDevelopment)) {
    const effect = isDevelopment
      ? 'mails are only printed'
      : 'password resets and invitations are off';
    log.warn(`Without ${missing.join(', ')}, ${effect}.`);
    if (!isDevelopment) return undefined;
  }
  const deliver = smtpUrl && mailFrom ? deliverBySmtp(smtpUrl, mailFrom) : printInTerminal;
  const underWay = new Set<Promise<void>>();

  /** Returns at once. `write` runs later, and may decide on no mail. A failure goes to the log. */
  function send(request: Request, write: () => Promise<Letter | undefined>) {
    // Never from a header, which the sender of the request chooses.
    const site = siteUrl ?? `http://localhost:${request.socket.localPort}${basePath}`;
    const locale = isObject(request.body) ? request.body.locale : undefined;
    const tags = [...(typeof locale === 'string' ? [locale] : []), ...request.acceptsLanguages()];

    let to: string | undefined;

    async function work() {
      const letter = await write();
      if (!letter) return;
      const { texts, path } = letter;
      to = letter.to;
      const translate = translator(tags.slice(0, 20));
      const word = (text: Message) =>
        translate(text, { site: new URL(site).host, ...letter.values });
      const text = [word(texts.intro), site + path.slice(1), word(texts.outro)].join('\n\n');
      await deliver({ to, subject: word(texts.subject), text });
    }

    const timer = setTimeout(
      () => log.warn({ to }, 'The mail server is slow. A mail waits.'),
      SLOW_MS,
    );
    const sending = work()
      .catch(({ message }: Error) => {
        // A server that refuses a mail may quote its link.
        const cause = message.replace(/[\w-]{40,}/g, '…');
        log.error({ to, cause }, 'A mail was not sent. Check the mail server and SMTP_URL.');
      })
      .finally(() => {
        clearTimeout(timer);
        underWay.delete(sending);
      });
    underWay.add(sending);
  }

  async function close() {
    await Promise.race([Promise.all(underWay), wait(CLOSING_MS, undefined, { ref: false })]);
    if (underWay.size > 0)
      log.error({ count: underWay.size }, 'The server stops with mails unsent.');
  }

  return { send, close };
}

export type Mailer = NonNullable<ReturnType<typeof createMailer>>;
