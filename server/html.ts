import type { RequestHandler } from 'express';
import type { PublicSettings } from '../app/utils/settings';

const SETTINGS_ELEMENT = /(<script id="?settings"?[^>]*>)[^<]*/;

/** Each setting is copied by name, so that nothing else can reach the browser. */
export function embedSettings(html: string, { githubApiUrl }: PublicSettings): string {
  const json = JSON.stringify({ githubApiUrl } satisfies PublicSettings);
  return html.replace(SETTINGS_ELEMENT, (_, tag: string) => tag + json.replaceAll('<', '\\u003c'));
}

/** Answers every page's address with the app, whose router takes over. A missing file gets a 404. */
export function servePage(getHtml: () => Promise<string> | string): RequestHandler {
  return async (request, response) => {
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const looksLikeFile = /\.\w+$/.test(request.path);
    const isNavigation = request.get('accept')?.includes('text/html');

    if (!isRead || request.path.startsWith('/assets/') || (looksLikeFile && !isNavigation)) {
      response.sendStatus(404);
    } else {
      response.set('Cache-Control', 'no-cache').send(await getHtml());
    }
  };
}
