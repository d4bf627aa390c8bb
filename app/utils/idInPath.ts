// The router decodes some of a path's %XX and leaves others, so `a/b` and `a%2Fb` would be one id.
// A page's address therefore has ~XX for those characters, and for an id that reads like `new`.

const escaped = (character: string) => `~${character.charCodeAt(0).toString(16).padStart(2, '0')}`;

export const idToPath = (id: number | string) =>
  encodeURI(String(id).replace(/[^\w .\P{ASCII}-]|^(n(?=ew$)|\.)/giu, escaped));

export const idFromPath = (part: string) =>
  part.replace(/[~%]([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
