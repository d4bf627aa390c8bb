import isObject from 'shared/isObject';
import toWebAddress from 'shared/webAddress';

export interface Owner {
  /** As GitHub spells it, whatever case was typed. */
  readonly login: string;
  readonly url: string | null;
  readonly avatarUrl: string | null;
}

/** Every repository names its owner, which saves a request. */
export function parseOwner(json: unknown): Owner | undefined {
  if (!isObject(json) || typeof json.login !== 'string') return undefined;
  return {
    login: json.login,
    url: toWebAddress(json.html_url),
    avatarUrl: toWebAddress(json.avatar_url),
  };
}
