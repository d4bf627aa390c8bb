import { createTransport } from 'nodemailer';
import { isEmail } from '../../../app/shared/email';

export interface Mail {
  to: string;
  subject: string;
  text: string;
}

const TIME_LIMITS = { connectionTimeout: 30_000, greetingTimeout: 30_000, socketTimeout: 60_000 };

export function deliverBySmtp(url: string, from: string) {
  const transport = createTransport({ url, ...TIME_LIMITS });

  return async ({ to, subject, text }: Mail) => {
    // An older account's email can hold a comma, and some servers decode `=?…?=` to another address.
    if (!isEmail(to) || to.includes('=?')) throw new Error('The email is not a plain address.');
    // As an object, so that it is never read as a list of addresses or as a name.
    await transport.sendMail({ from, to: { name: '', address: to }, subject, text });
  };
}

export function printInTerminal({ to, subject, text }: Mail) {
  console.log(`\nThis mail is only printed here.\nTo: ${to}\nSubject: ${subject}\n\n${text}\n`);
  return Promise.resolve();
}
