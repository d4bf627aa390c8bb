import { createCheck, UNPRINTABLE, type Rule } from '../validation';
import toWebAddress from '../webAddress';

const url: Rule = (typed) => {
  const address = toWebAddress(typed);
  if (!address) return { problem: 'invalid' };
  // A login in front of the host would be published, and can disguise where the link leads.
  const { username, password } = new URL(address);
  return username || password ? { problem: 'invalid' } : address;
};

const description: Rule = (typed) => {
  const text = typed.trim().replace(/\s+/g, ' ');
  return UNPRINTABLE.test(text) ? { problem: 'invalid' } : text;
};

export const checkLink = createCheck({ url, description });
