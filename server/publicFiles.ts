import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import express, { type RequestHandler, type Response } from 'express';
import decodeText from '../app/shared/decodeText';
import { isPrivate } from './privateFiles';
import { decodePath } from './routeMatching';

export { isPrivate };

// Built, for Apache to read, but not for visitors.
const APACHE_FILE = /(^|[/\\])\.ht/i;

interface Options {
  /** The Content-Security-Policy for an HTML file, which may have inline scripts of its own. */
  policyFor: (html: string) => string;
  /** Whether the file is one of the app's pages, which a route serves. */
  isPage: (name: string) => boolean;
}

/** Serves the files of `app/public/`: from there in development, and from `build/` in production. */
export function servePublicFiles(folder: string, { policyFor, isPage }: Options): RequestHandler {
  function setHeaders(response: Response, file: string) {
    if (/\.html?$/i.test(file)) {
      response.set('Content-Security-Policy', policyFor(decodeText(readFileSync(file))));
    }
    // Apple asks for JSON, in a file without an extension.
    if (path.basename(file) === 'apple-app-site-association') response.type('json');
  }
  const options = { dotfiles: 'allow', setHeaders };
  const serveFile = express.static(folder, { ...options, index: false, redirect: false });
  const serveFolder = express.static(folder, options);

  return (request, response, next) => {
    const name = path.posix.normalize(decodePath(request.path, decodeURIComponent)).slice(1);
    if (isPrivate(name) || APACHE_FILE.test(name) || isPage(name)) return next();

    const index = path.posix.join(name, 'index.html');
    const hasIndex = !isPage(index) && existsSync(path.join(folder, index));
    (hasIndex ? serveFolder : serveFile)(request, response, next);
  };
}
