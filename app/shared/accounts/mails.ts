// The texts of the mails. They are here, so that they are translated with the texts of the pages.

/** `npm run extract-intl` finds messages by this name. The server has no react-intl. */
const defineMessages = <Messages>(messages: Messages) => messages;

export const resetMail = defineMessages({
  subject: { id: 'app.Mail.reset.subject', defaultMessage: 'Reset your password for {site}' },
  intro: {
    id: 'app.Mail.reset.intro',
    defaultMessage:
      'To choose a new password for {site}, open this link within {minutes} minutes. It works once.',
  },
  outro: {
    id: 'app.Mail.reset.outro',
    defaultMessage: 'If you did not ask for this, ignore this mail. Your password stays as it is.',
  },
});

export const invitationMail = defineMessages({
  subject: { id: 'app.Mail.invitation.subject', defaultMessage: 'You are invited to {site}' },
  intro: {
    id: 'app.Mail.invitation.intro',
    defaultMessage:
      'An account is waiting for you at {site}. To choose your password, open this link within {days} days.',
  },
  outro: {
    id: 'app.Mail.invitation.outro',
    defaultMessage: 'If you do not want the account, ignore this mail.',
  },
});

export const changedMail = defineMessages({
  subject: { id: 'app.Mail.changed.subject', defaultMessage: 'Your password for {site} was reset' },
  intro: {
    id: 'app.Mail.changed.intro',
    defaultMessage: 'Your account has a new password, and is signed out everywhere. Sign in here:',
  },
  outro: {
    id: 'app.Mail.changed.outro',
    defaultMessage:
      'If this was not you, someone else can read your mail. Secure your mailbox, and then reset the password again.',
  },
});
