// The programs of the child process, and of the thread that talks to it. Each is started from its source text, as the
// plugin is one file, and so may use nothing but its parameters and Node's globals.
//
// A request is its length and its JSON. A reply is its length, the length of its head, the head as JSON, and any tree.
// Trees are many times larger than their texts, so they travel as bytes, which are decoded once.
import type * as ChildProcesses from 'node:child_process';
import type * as Files from 'node:fs';
import type * as Modules from 'node:module';
import type { Writable } from 'node:stream';
import type * as Threads from 'node:worker_threads';
import type { Comment, ParserOptions } from 'oxc-parser';
import type * as Resolver from 'oxc-resolver';

export interface ParseRequest {
  readonly to: 'oxc-parser';
  readonly file: string;
  readonly text: string;
  readonly options: ParserOptions;
}

export interface ResolveRequest {
  readonly to: 'oxc-resolver';
  readonly options: Resolver.NapiResolveOptions;
  /** When this changes, the resolvers forget what they have seen of the disk. */
  readonly generation: number;
  readonly method: 'async' | 'resolveFileAsync' | 'resolveDtsAsync' | 'findTsconfigAsync';
  readonly from: string;
  readonly specifier: string;
}

export type Request = ParseRequest | ResolveRequest;

export type Head =
  | { readonly kind: 'parsed'; readonly comments: Comment[]; readonly encoding: 'latin1' | 'utf8' }
  | { readonly kind: 'resolved'; readonly path?: string | undefined }
  | { readonly kind: 'configured'; readonly files: string[]; readonly options: Resolver.TsconfigCompilerOptions }
  | { readonly kind: 'refused'; readonly reason?: string }
  /** The request ended the process. */
  | { readonly kind: 'fatal' }
  | { readonly kind: 'unavailable'; readonly reason: string };

export interface ProcessSetup {
  /** The file from which the native packages are looked for. */
  readonly from: string;
  readonly maxMilliseconds: number;
  readonly maxWait: number;
  readonly maxBytes: number;
  readonly maxJsonLength: number;
}

export interface ThreadSetup {
  readonly script: string;
  readonly env: NodeJS.ProcessEnv;
  readonly port: Threads.MessagePort;
  /** Counts the replies that were put in the port. */
  readonly signal: Int32Array;
}

interface Parser {
  readonly parse: (
    file: string,
    text: string,
    options: ParserOptions,
  ) => Promise<{ program: string; comments: Comment[]; errors: unknown[] }>;
}

type Load = (name: string) => unknown;
type Answer = [head: Head, tree?: string];

export async function childProcess(load: Load, setup: ProcessSetup): Promise<void> {
  const [REQUESTS, REPLIES] = [3, 4];
  const { readSync, writeSync } = load('node:fs') as typeof Files;
  const loadPackage = (load('node:module') as typeof Modules).createRequire(setup.from);
  // An ordinary exit would wait for the native work.
  const die = (): unknown => process.kill(process.pid, 'SIGKILL');

  const read = (length: number): Buffer => {
    const bytes = Buffer.allocUnsafe(length);
    for (let at = 0, count; at < length; at += count) {
      count = readSync(REQUESTS, bytes, at, length - at, null);
      if (count === 0) throw new Error('The linter has ended.');
    }
    return bytes;
  };
  const write = (bytes: Buffer): void => {
    for (let at = 0; at < bytes.length;) at += writeSync(REPLIES, bytes, at);
  };
  const reply = ([head, tree = '']: Answer): void => {
    const json = JSON.stringify(head);
    const encoding = head.kind === 'parsed' ? head.encoding : 'utf8';
    const start = 8 + Buffer.byteLength(json);
    const bytes = Buffer.allocUnsafe(start + Buffer.byteLength(tree, encoding));
    bytes.writeUInt32LE(bytes.length - 4, 0);
    bytes.writeUInt32LE(start - 8, 4);
    bytes.write(json, 8);
    bytes.write(tree, start, encoding);
    write(bytes);
  };

  const parse = async (parser: Parser, { file, text, options }: ParseRequest): Promise<Answer> => {
    const { errors, program, comments } = await parser.parse(file, text, options);
    if (errors.length > 0 || program.length > setup.maxJsonLength) return [{ kind: 'refused' }];
    // Latin-1 is how the engine holds such a string, so that neither side has to convert it.
    return [{ kind: 'parsed', comments, encoding: /[\u0100-\uffff]/.test(program) ? 'utf8' : 'latin1' }, program];
  };

  const resolvers = new Map<string, Resolver.ResolverFactory>();
  let generation = 0;
  const resolve = async ({ ResolverFactory }: typeof Resolver, request: ResolveRequest): Promise<Answer> => {
    const { options, method, from, specifier } = request;
    if (generation !== request.generation) for (const each of resolvers.values()) each.clearCache();
    generation = request.generation;
    const key = JSON.stringify(options);
    const resolver = resolvers.get(key) ?? new ResolverFactory(options);
    resolvers.set(key, resolver);
    if (method !== 'findTsconfigAsync')
      return [{ kind: 'resolved', path: (await resolver[method](from, specifier)).path }];
    const found = await resolver[method](from);
    if (!found) return [{ kind: 'resolved' }];
    return [{ kind: 'configured', files: found.tsconfigFilePaths, options: found.tsconfig.compilerOptions }];
  };

  const packages: { parser?: Parser; resolver?: typeof Resolver } = {};
  const answer = (request: Request): Promise<Answer> | Answer => {
    try {
      const work =
        request.to === 'oxc-parser'
          ? parse((packages.parser ??= loadPackage('oxc-parser/src-js/bindings') as Parser), request)
          : resolve((packages.resolver ??= loadPackage('oxc-resolver') as typeof Resolver), request);
      return work.catch((error: unknown) => [{ kind: 'refused', reason: String(error) }]);
    } catch (error) {
      return [{ kind: 'unavailable', reason: error instanceof Error ? error.message : String(error) }];
    }
  };

  // The native work runs on another thread, which leaves this one free to watch what it costs.
  let start: { time: number; bytes: number; clock: number } | undefined;
  setInterval(() => {
    const { user, system } = process.cpuUsage();
    const [time, bytes, clock] = [(user + system) / 1000, process.memoryUsage.rss(), performance.now()];
    start ??= { time, bytes, clock };
    if (time - start.time > setup.maxMilliseconds || bytes - start.bytes > setup.maxBytes) die();
    if (clock - start.clock > setup.maxWait) die();
  }, 20);

  try {
    // An empty reply says that the process has started.
    write(Buffer.alloc(4));
    // A reply is written in full before the next request is read, so the first without one is to blame for a crash.
    for (;;) {
      const request = JSON.parse(read(read(4).readUInt32LE()).toString()) as Request;
      start = undefined;
      reply(await answer(request));
    }
  } finally {
    die();
  }
}

export function relayThread(load: Load): void {
  const { script, env, port, signal } = (load('node:worker_threads') as typeof Threads).workerData as ThreadSetup;
  const unanswered: Buffer[] = [];
  let requests: Writable | undefined;

  const reply = (message: Head | ArrayBuffer): void => {
    if (!unanswered.shift()) return;
    port.postMessage(message, 'kind' in message ? [] : [message]);
    Atomics.add(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  const fail = (reason: string): void => {
    while (unanswered.length > 0) reply({ kind: 'unavailable', reason });
  };

  /** Cuts a stream into its replies, each in memory of its own that can be handed over. */
  const splitter = (onReply: (bytes: ArrayBuffer) => void): ((chunk: Buffer) => void) => {
    const length = Buffer.alloc(4);
    let [target, filled] = [length, 0];
    return (chunk) => {
      for (let at = 0; at < chunk.length || filled === target.length;) {
        const count = chunk.copy(target, filled, at);
        at += count;
        filled += count;
        if (filled < target.length) return;
        filled = 0;
        if (target !== length) onReply(target.buffer);
        target = target === length ? Buffer.allocUnsafeSlow(length.readUInt32LE()) : length;
      }
    };
  };

  const start = (): void => {
    let isReady = false;
    try {
      const child = (load('node:child_process') as typeof ChildProcesses)
        .spawn(process.execPath, ['--max-semi-space-size=1', '--input-type=commonjs', '--eval', script], {
          // In an editor, the executable may be Electron. One thread and a small nursery halve the memory.
          env: { ...env, ELECTRON_RUN_AS_NODE: '1', UV_THREADPOOL_SIZE: '1' },
          // What Node preloads may print, so the standard streams are of no use.
          stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
          windowsHide: true,
        })
        .on('error', ({ message }) => fail(message))
        .on('close', (code, cause) => {
          requests = undefined;
          if (isReady) reply({ kind: 'fatal' });
          else fail(`Its process ended with ${cause ?? code}.`);
          if (unanswered.length > 0) start();
        });
      // A pipe fails when the process has ended, and `close` follows.
      for (const pipe of child.stdio) pipe?.on('error', () => undefined);
      child.stdio[4]?.on(
        'data',
        splitter((bytes) => (isReady ? reply(bytes) : (isReady = true))),
      );
      requests = child.stdio[3] as Writable;
      for (const request of unanswered) requests.write(request);
    } catch (error) {
      fail(String(error));
    }
  };

  port.on('message', (json: string) => {
    const request = Buffer.allocUnsafe(4 + Buffer.byteLength(json));
    request.writeUInt32LE(request.write(json, 4));
    unanswered.push(request);
    if (requests) requests.write(request);
    else start();
  });
}
