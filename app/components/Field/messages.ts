import { defineMessages } from 'react-intl';

/** By problem. Ids never change, so that translations stay valid. */
export const problems = defineMessages({
  required: { id: 'app.BoardFailure.required', defaultMessage: 'Fill in this field.' },
  invalid: {
    id: 'app.BoardFailure.invalid',
    defaultMessage:
      '{field, select, url {Enter an http(s) address without a login, such as example.com/page.} email {Enter an email address, such as name@example.com.} other {Remove the characters that cannot be shown.}}',
  },
  too_short: { id: 'app.BoardFailure.tooShort', defaultMessage: 'Use at least {min} characters.' },
  too_long: { id: 'app.BoardFailure.tooLong', defaultMessage: 'Use at most {max} characters.' },
  too_small: { id: 'app.Field.tooSmall', defaultMessage: 'Enter {min, number} or more.' },
  too_large: { id: 'app.Field.tooLarge', defaultMessage: 'Enter {max, number} or less.' },
  not_whole: { id: 'app.Field.notWhole', defaultMessage: 'Enter a whole number.' },
  too_precise: { id: 'app.Field.tooPrecise', defaultMessage: 'Use fewer decimal places.' },
  wrong: { id: 'app.Field.wrong', defaultMessage: 'That is not right. Try again.' },
  short_year: {
    id: 'app.Field.shortYear',
    defaultMessage: 'Enter the year with four digits, such as 2030.',
  },
  taken: { id: 'app.Field.taken', defaultMessage: 'This is already taken. Enter something else.' },
  unknown: {
    id: 'app.Field.unknown',
    defaultMessage: 'This could not be found. It may have been deleted.',
  },
  guessable: {
    id: 'app.Field.guessable',
    defaultMessage: 'This password is too easy to guess. Try a few unrelated words.',
  },
  same_as_email: {
    id: 'app.Field.sameAsEmail',
    defaultMessage: 'Use a password other than your email address.',
  },
});

export default defineMessages({
  optional: { id: 'app.Field.optional', defaultMessage: 'Optional' },
  refused: { id: 'app.Field.refused', defaultMessage: 'This value is not accepted.' },
  choose: { id: 'app.Field.choose', defaultMessage: 'Choose one of the options.' },
  invalidDate: { id: 'app.Field.invalidDate', defaultMessage: 'Enter a day, a month and a year.' },
  invalidDateTime: {
    id: 'app.Field.invalidDateTime',
    defaultMessage: 'Enter a date and a time that exist in your time zone.',
  },
  invalidNumber: {
    id: 'app.Field.invalidNumber',
    defaultMessage:
      'Enter a number such as {example}, with up to 15 digits and no thousands separator.',
  },
});

export const searching = defineMessages({
  placeholder: { id: 'app.Field.search.placeholder', defaultMessage: 'Type to search' },
  searching: { id: 'app.Field.search.searching', defaultMessage: 'Searching…' },
  failed: {
    id: 'app.Field.search.failed',
    defaultMessage: 'The search failed. Type to try again.',
  },
  found: {
    id: 'app.Field.search.found',
    defaultMessage: '{count, plural, =0 {Nothing found} one {# result} other {# results}}',
  },
  more: { id: 'app.Field.search.more', defaultMessage: 'Show more' },
});
