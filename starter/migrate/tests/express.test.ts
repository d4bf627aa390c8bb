/** @jest-environment node */
import { once } from 'node:events';
import express from 'express';
import { updateExpress } from '../old/express';
import { Project } from '../project';

function migrate(code, file = 'server/api.js') {
  const project = new Project(new Map([[file, Buffer.from(code)]]));
  updateExpress(project);
  return { code: project.read(file), report: String(project.report) };
}

const ECHO = '(q, s) => s.json([q.params[0], q.params.id])';

it.each([
  [`r.get('/files/*', ${ECHO})`, '/files/a/b.txt', ['a/b.txt', null]],
  [`r.get('/files/*', ${ECHO})`, '/files/', ['', null]],
  [`r.get('/files*', ${ECHO})`, '/files/a', ['/a', null]],
  [`r.get('*', ${ECHO})`, '/a/b', ['/a/b', null]],
  [`r.get('*', ${ECHO})`, '/', ['/', null]],
  [`r.use('*', ${ECHO})`, '/a/b', ['/a/b', null]],
  [`r.get(['/a/*', '/b/*'], ${ECHO})`, '/b/c', ['c', null]],
  [`r.route('/:id/*').post(${ECHO}).get(${ECHO})`, '/7/x', ['x', '7']],
  ["r.get('/item/:id?', (q, s) => s.json([q.params.id]))", '/item', [null]],
  ["r.get('/item.:id?', (q, s) => s.json([q.params.id]))", '/item.csv', ['csv']],
])('%s answers %s as Express 4 did', async (route, path, expected) => {
  const { code, report } = migrate(`const r = express.Router();\n${route};`);
  const router = new Function('express', `${code}\nreturn r;`)(express);
  const server = express().use(router).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    expect(await response.json()).toEqual(expected);
  } finally {
    server.close().closeAllConnections();
  }
  expect(report).toContain('To look at (0)');
});

it('knows a router that is passed in by its handler, and leaves a client alone', () => {
  const clients = "axios.get('/a?b=*');\ncache.get('*', (error, value) => value);";
  const { code, report } = migrate(`${clients}\nexports.add = (r) => r.get('/*', (req) => req);`);

  expect(code).toBe(`${clients}\nexports.add = (r) => r.get('/{*rest}', (req) => req);`);
  expect(report).toContain('To look at (0)');
});

it("rewrites the routes in the server's tests too", () => {
  const { code } = migrate("app.get('/a/*', show);", 'server/tests/api.test.js');
  expect(code).toBe("app.get('/a/{*rest}', show);");
});

it('reports an assignment to the wildcard, which it cannot rewrite', () => {
  const { code, report } = migrate("app.get('/*', (req) => (req.params[0] = req.params[0] + 1));");

  expect(code).toContain("(req.params[0] = [req.params.rest].flat().join('/') + 1)");
  expect(report).toContain('numbered parameters');
});

it.each([
  ["app.get('/:id(\\\\d+)', show)", 'does not start'],
  ["app.get('/*/edit/*', show)", 'does not start'],
  ["app.get('/:path*', show)", 'does not start'],
  ['app.get(`${base}/*`, show)', 'does not start'],
  ['const show = (req) => req.params[0]', 'numbered parameters'],
  ["app.del('/a', show)", 'dropped this form'],
  ["res.redirect('back')", 'dropped this form'],
  ['res.send(404)', 'dropped this form'],
])('leaves %s as it is, and names its line', (line, why) => {
  const { code, report } = migrate(`\n${line};`);

  expect(code).toBe(`\n${line};`);
  expect(report).toMatch(new RegExp(`server/api\\.js:2\n.*${why}`));
});
