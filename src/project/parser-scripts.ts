// The programs of the parser's process, and of the thread that talks to it. Each is started from its source text, as the
// plugin is one file, and so may use nothing but its parameters and Node's globals.
import type * as ChildProcesses from 'node:child_process';
import type * as Modules from 'node:module';
import type * as Threads from 'node:worker_threads';
import type { Comment, ParserOptions } from 'oxc-parser';

export interface Request {
  readonly file: string;
  readonly text: string;
  readonly options: ParserOptions;
}

export type Reply =
  | { readonly kind: 'parsed'; readonly json: string; readonly comments: Comment[] }
  | { readonly kind: 'refused' }
  | { readonly kind: 'unavailable'; readonly reason: string };

export interface ProcessSetup {
  /** The file from which the parser's package is looked for. */
  readonly from: string;
  readonly maxMilliseconds: number;
  readonly maxBytes: number;
  readonly maxJsonLength: number;
}

export interface ThreadSetup {
  readonly script: string;
  readonly env: NodeJS.ProcessEnv;
  readonly port: Threads.MessagePort;
  /** Set to 1 once a reply is in the port. */
  readonly signal: Int32Array;
}

interface Bindings {
  readonly parse: (
    file: string,
    text: string,
    options: ParserOptions,
  ) => Promise<{ program: string; comments: Comment[]; errors: unknown[] }>;
}

type Load = (name: string) => unknown;

export function parserProcess(load: Load, setup: ProcessSetup): void {
  const send = (message: Reply | 'ready'): unknown => process.send?.(message);
  // An ordinary exit would wait for the parse.
  const die = (): unknown => process.kill(process.pid, 'SIGKILL');
  const milliseconds = ({ user, system } = process.cpuUsage()): number => (user + system) / 1000;
  process.on('disconnect', die);

  let bindings: Bindings;
  try {
    bindings = (load('node:module') as typeof Modules).createRequire(setup.from)(
      'oxc-parser/src-js/bindings',
    ) as Bindings;
  } catch (error) {
    return void send({ kind: 'unavailable', reason: error instanceof Error ? error.message : String(error) });
  }

  // The parse runs on a thread of Node's pool, which leaves this one free to watch what it costs.
  const answer = async ({ file, text, options }: Request): Promise<Reply> => {
    let start: { time: number; bytes: number } | undefined;
    const watch = setInterval(() => {
      const [time, bytes] = [milliseconds(), process.memoryUsage.rss()];
      start ??= { time, bytes };
      if (time - start.time > setup.maxMilliseconds || bytes - start.bytes > setup.maxBytes) die();
    }, 20);
    try {
      const { errors, program: json, comments } = await bindings.parse(file, text, options);
      const isUsable = errors.length === 0 && json.length <= setup.maxJsonLength;
      return isUsable ? { kind: 'parsed', json, comments } : { kind: 'refused' };
    } finally {
      clearInterval(watch);
    }
  };
  process.on('message', (request: Request) => void answer(request).then(send, die));
  send('ready');
}

export function relayThread(load: Load): void {
  const { script, env, port, signal } = (load('node:worker_threads') as typeof Threads).workerData as ThreadSetup;
  let child: ChildProcesses.ChildProcess | undefined;
  let isAsked = false;

  const reply = (message: Reply): void => {
    if (!isAsked) return;
    isAsked = false;
    port.postMessage(message);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  };

  const start = (first: Request): ChildProcesses.ChildProcess => {
    let isReady = false;
    return (load('node:child_process') as typeof ChildProcesses)
      .spawn(process.execPath, ['--max-semi-space-size=1', '--input-type=commonjs', '--eval', script], {
        // In an editor, the executable may be Electron. One thread and a small nursery halve the memory.
        env: { ...env, ELECTRON_RUN_AS_NODE: '1', UV_THREADPOOL_SIZE: '1' },
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        serialization: 'advanced',
        windowsHide: true,
      })
      .on('message', (message: Reply | 'ready') => {
        if (message !== 'ready') return reply(message);
        isReady = true;
        child?.send(first);
      })
      .on('error', ({ message }) => {
        // Once it runs, an error means that it has ended, and `exit` follows.
        if (!isReady) reply({ kind: 'unavailable', reason: message });
      })
      .on('exit', (code, cause) => {
        child = undefined;
        reply(
          isReady ? { kind: 'refused' } : { kind: 'unavailable', reason: `Its process ended with ${cause ?? code}.` },
        );
      });
  };

  port.on('message', (request: Request) => {
    isAsked = true;
    try {
      if (child) child.send(request);
      else child = start(request);
    } catch (error) {
      reply({ kind: 'unavailable', reason: String(error) });
    }
  });
}
