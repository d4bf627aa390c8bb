// The process that runs the project's server under `npm start`.
import { startServer } from '../entries/development';
import { runCommand } from '../runCommand';
import { developmentSite } from './site';
import { acceptConnections } from './supervised';

runCommand(() =>
  startServer({
    site: developmentSite,
    onReady(server, { host, port, basePath }) {
      const files = Object.keys(require.cache).filter((file) => !file.includes('node_modules'));
      acceptConnections(server, { files, place: { host, port, basePath } });
    },
  }),
);
