export const escape = (text: string) =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export type Attributes = Record<string, string | undefined>;

/** An opening tag. An attribute without a value is left out. */
export function tag(name: string, attributes: Attributes) {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  return `<${name}${written.join('')}>`;
}

export const scriptTag = (src: string) => `${tag('script', { defer: '', src })}</script>`;

export const jsonTag = (id: string, value: unknown) =>
  `<script id="${id}" type="application/json">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`;
