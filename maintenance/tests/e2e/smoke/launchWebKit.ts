import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { startDeadEnd } from './deadEnd';

/** The driver cannot pick a port and say which. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * WebKitGTK's own browser, on a display that nobody sees. Resolves to a function that sends it a W3C
 * WebDriver command. What has to be stopped afterwards is added to `cleanUps`.
 */
export async function launchWebKit(home, cleanUps) {
  async function start(command, args, env = {}) {
    // In a group of its own, so that its children end with it.
    const child = spawn(command, args, { env: { ...process.env, ...env }, detached: true });
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`${command} did not start. Install webkit2gtk-driver and xvfb.`, { cause });
    });
    const exited = once(child, 'exit');
    cleanUps.push(async () => {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
      await exited;
    });

    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    child.stderr.resume();
    return () => output;
  }

  const display = await start('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24']);
  await expect.poll(display, 'the number of the display').toMatch(/^\d+\n/);

  const port = await freePort();
  await start('WebKitWebDriver', [`--port=${port}`], {
    DISPLAY: `:${display().trim()}`,
    GDK_BACKEND: 'x11',
    HOME: home,
    LANGUAGE: 'en_US',
    // Without a graphics card, compositing only costs time.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });

  async function send(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await expect(() => send('GET', '/status')).toPass();

  const deadEnd = await startDeadEnd();
  cleanUps.push(deadEnd.close);
  const proxy = `127.0.0.1:${deadEnd.port}`;
  const alwaysMatch = {
    proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['localhost'] },
  };
  const { sessionId } = await send('POST', '/session', { capabilities: { alwaysMatch } });

  return (path, body = {}) => send('POST', `/session/${sessionId}${path}`, body);
}
