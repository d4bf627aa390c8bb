import { tidied, url } from '../fields';
import { length } from '../text';
import { createCheck } from '../validation';

export const MAX_URL_LENGTH = 2000;
export const MAX_DESCRIPTION_LENGTH = 200;

export const linkRules = {
  url: url({ max: MAX_URL_LENGTH }),
  description: tidied(
    (typed) => typed.trim().replace(/\s+/g, ' '),
    length({ max: MAX_DESCRIPTION_LENGTH }),
  ),
};

export const checkLink = createCheck(linkRules);
