import { createCheck, lengthOf, MIN_PASSWORD_LENGTH, UNPRINTABLE, type Rule } from '../validation';

const email: Rule = (typed) => {
  const text = typed.trim().toLowerCase().normalize();
  const isValid = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text) && !UNPRINTABLE.test(text);
  return isValid ? text : { problem: 'invalid' };
};

const anyPassword: Rule = (typed) => typed;

const newPassword: Rule = (typed) =>
  lengthOf(typed) < MIN_PASSWORD_LENGTH ? { problem: 'too_short' } : typed;

export const checkNewAccount = createCheck({ email, password: newPassword });
/** No minimum here, so that raising it locks nobody out. */
export const checkSignIn = createCheck({ email, password: anyPassword });
export const checkPasswordChange = createCheck({ currentPassword: anyPassword, newPassword });
