// The baseline for serving: it compresses each file anew for each request.
import compression from 'compression';
import express from 'express';
import { BUILD } from '../../internals/paths';
import { addressOf, listen } from '../../server/listen';

const app = express().use(compression()).use(express.static(BUILD));
void listen(app, { host: 'localhost', port: 0 }).then((server) =>
  console.log(addressOf(server, 'localhost')),
);
