import * as z from 'zod/mini';
import { tidied } from '../fields';
import { length } from '../text';
import { createCheck } from '../validation';
import toWebAddress from '../webAddress';

export const MAX_URL_LENGTH = 2000;
export const MAX_DESCRIPTION_LENGTH = 200;

function isPublishable(text: string) {
  if (!toWebAddress(text)) return false;
  // A login in front of the host would be published, and can disguise where the link leads.
  const { username, password } = new URL(text);
  return !username && !password;
}

export const linkRules = {
  url: tidied(
    (typed) => toWebAddress(typed) ?? '',
    z.refine(isPublishable),
    length({ max: MAX_URL_LENGTH }),
  ),
  description: tidied(
    (typed) => typed.trim().replace(/\s+/g, ' '),
    length({ max: MAX_DESCRIPTION_LENGTH }),
  ),
};

export const checkLink = createCheck(linkRules);
