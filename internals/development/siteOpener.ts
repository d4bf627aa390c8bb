import type { Server } from 'node:net';
import { addressOf, listenOn } from '../entries/server';
import type { Ready } from './supervised';

/** Returns the function that listens where the settings say, and moves when they have changed. */
export function siteOpener(createServer: () => Server) {
  let server: Server | undefined;
  let opened: Ready['place'];
  let opening = Promise.resolve();

  async function open(place: Ready['place']) {
    if (!place || JSON.stringify(place) === JSON.stringify(opened)) return;
    if (!server || place.host !== opened?.host || place.port !== opened.port) {
      server?.close();
      opened = undefined;
      server = await listenOn(createServer(), place);
    }
    opened = place;
    console.log(`Ready at ${addressOf(server, place.host)}${place.basePath.replace(/^\/$/, '')}`);
  }

  // In turn: a save during a start makes two of them end at once.
  return (place: Ready['place']) =>
    (opening = opening.catch(() => undefined).then(() => open(place)));
}
