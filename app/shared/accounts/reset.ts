import { text } from '../fields';
import { newAccountRules, signInRules } from './rules';

export const forgotRules = { email: signInRules.email };

export const resetRules = { token: text(), newPassword: newAccountRules.password };
