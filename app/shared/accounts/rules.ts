import * as z from 'zod/mini';
import { cleanEmail, isEmail } from '../email';
import { email as anEmail, password, tidied } from '../fields';
import { length } from '../text';
import { createCheck } from '../validation';

export const MAX_EMAIL_LENGTH = 254;
export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 200;

const LIKE_AN_EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/;

const newEmail = anEmail({ max: MAX_EMAIL_LENGTH });
/** Lenient, so that every account can sign in with the email that it was made with. */
const email = tidied(
  (typed) => typed.trim().toLowerCase().normalize(),
  length({ max: MAX_EMAIL_LENGTH }),
  z.refine((typed) => LIKE_AN_EMAIL.test(typed) || isEmail(cleanEmail(typed))),
);
/** No minimum here, so that raising it locks nobody out. */
const currentPassword = password({ max: MAX_PASSWORD_LENGTH });
const newPassword = password({ min: MIN_PASSWORD_LENGTH, max: MAX_PASSWORD_LENGTH });

export const newAccountRules = { email: newEmail, password: newPassword };
export const signInRules = { email, password: currentPassword };
export const passwordChangeRules = { currentPassword, newPassword };

export const checkNewAccount = createCheck(newAccountRules);
export const checkSignIn = createCheck(signInRules);
export const checkPasswordChange = createCheck(passwordChangeRules);
