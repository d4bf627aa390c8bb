import * as z from 'zod/mini';
import { password, tidied } from '../fields';
import { length } from '../text';
import { createCheck } from '../validation';

export const MAX_EMAIL_LENGTH = 254;
export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 200;

const email = tidied(
  (typed) => typed.trim().toLowerCase().normalize(),
  z.regex(/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/),
  length({ max: MAX_EMAIL_LENGTH }),
);
/** No minimum here, so that raising it locks nobody out. */
const currentPassword = password({ max: MAX_PASSWORD_LENGTH });
const newPassword = password({ min: MIN_PASSWORD_LENGTH, max: MAX_PASSWORD_LENGTH });

export const newAccountRules = { email, password: newPassword };
export const signInRules = { email, password: currentPassword };
export const passwordChangeRules = { currentPassword, newPassword };

export const checkNewAccount = createCheck(newAccountRules);
export const checkSignIn = createCheck(signInRules);
export const checkPasswordChange = createCheck(passwordChangeRules);
