import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from '../paths';
import type { Ready } from './supervised';

const STOP_MS = 3000;

/** Without the colours, and without the lines of the stack that lie in Node or in a package. */
const readable = (stderr: string) =>
  stripVTControlCharacters(stderr)
    .replace(/^ +at .*(node:|node_modules).*\n?/gm, '')
    .trim();

/** A script that serves the connections that it is handed: see supervised.ts. */
export class Child {
  /** What it said when it last started. */
  ready?: Ready;
  /** What it printed, if it has ended by itself. */
  failure?: string;
  onFailure?: () => void;

  private running?: ChildProcess;
  private starting = Promise.resolve();
  private stopping = Promise.resolve();

  constructor(
    readonly name: string,
    /** Node's arguments. */
    private readonly args: string[],
    private readonly env: Record<string, string>,
  ) {}

  /** Ends the earlier process first, which may hold a port or a lock. */
  start() {
    this.failure = undefined;
    const starting: Promise<void> = this.stop().then(() =>
      this.starting === starting ? this.run() : undefined,
    );
    this.starting = starting;
  }

  /** Waits out every start that is under way. Resolves to the failure, if there is one. */
  async settled() {
    let awaited;
    while (awaited !== this.starting) await (awaited = this.starting);
    return this.failure;
  }

  take(socket: Socket) {
    if (!this.running || socket.destroyed) socket.destroy();
    else this.running.send('connection', socket, (error) => error && socket.destroy());
  }

  stop() {
    const { running } = this;
    if (!running) return this.stopping;
    this.running = undefined;
    running.kill();
    // An endless loop never gets to handle the signal.
    const timer = setTimeout(() => running.kill('SIGKILL'), STOP_MS);
    return (this.stopping = once(running, 'exit').then(() => clearTimeout(timer)));
  }

  private run() {
    const running = spawn(process.execPath, this.args, {
      cwd: ROOT,
      env: { ...process.env, ...this.env },
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    });
    this.running = running;
    let stderr = '';
    running.stderr?.on('data', (chunk: Buffer) => {
      process.stderr.write(chunk);
      stderr = (stderr + chunk.toString()).slice(-10_000);
    });

    return new Promise<void>((resolve) => {
      running.on('message', (message: { ready?: Ready }) => {
        if (!message.ready) return;
        this.ready = message.ready;
        resolve();
      });
      running.once('exit', (code, signal) => {
        if (this.running !== running) return resolve();
        this.running = undefined;
        // A moment for the rest of its output. A process of its own may keep the pipe open for ever.
        setTimeout(() => {
          if (!this.running) {
            this.failure = `The ${this.name} has stopped.\n\n${readable(stderr) || `It ended with ${code ?? signal}.`}`;
            this.onFailure?.();
          }
          resolve();
        }, 100);
      });
    });
  }
}
