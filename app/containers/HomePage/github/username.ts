import toWebAddress from 'shared/webAddress';
import getSettings from 'utils/settings';

function nameInProfileAddress(text: string): string | undefined {
  const address = toWebAddress(text);
  if (!address) return undefined;

  const { hostname, pathname } = new URL(address);
  const ownHost = new URL(getSettings().githubApiUrl).hostname.replace(/^api\./, '');
  if (!['github.com', ownHost].includes(hostname.replace(/^www\./, ''))) return undefined;

  const name = /^\/(?:(?:orgs|users)\/)?([^/]+)/.exec(pathname)?.[1];
  return name?.replace(/%5Bbot%5D$/i, '[bot]');
}

/** The name that a person means by `@name`, ` name ` or a profile's address. */
export function cleanUsername(typed: string): string {
  // Copying from a web page can bring along invisible formatting characters.
  const text = typed.replace(/\p{Cf}/gu, '').trim();
  return nameInProfileAddress(text) ?? text.replace(/^@\s*(?=[^@\s])/, '');
}

/** Wider than the sign-up rule: old names have stray hyphens, managed ones `_`, bots `[bot]`. */
export const isPossibleUsername = (name: string) => /^[\w-]{1,39}(\[bot\])?$/i.test(name);
