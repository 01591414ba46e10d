// The native parser and resolver have no limits of their own: a short text can overflow their stack or use up all
// memory, and either ends the process that they run in. So they run in another, which is started again when that happens.
// Rules cannot await, so a thread talks to that process while this one sleeps.
import { createRequire } from 'node:module';
import type * as Threads from 'node:worker_threads';
import { MAX_NATIVE_BYTES, MAX_NATIVE_MILLISECONDS, MAX_NATIVE_WAIT, MAX_TREE_JSON } from '../knowledge/limits.js';
import { childProcess, relayThread } from './child-scripts.js';
import type { Head, ProcessSetup, Request, ThreadSetup } from './child-scripts.js';
import { giveUp, hasGivenUp } from './native.js';
import { store } from './store.js';

/** The process limits its own work, so this long a silence means that it or the thread is stuck. */
const PATIENCE = 2 * MAX_NATIVE_WAIT;

export interface Reply {
  readonly head: Head;
  readonly tree?: Buffer;
}

export interface Connection {
  readonly port: Threads.MessagePort;
  readonly receive: () => Reply;
}

const REFUSED: Reply = { head: { kind: 'refused' } };

/** Has the child process start on a request. The result waits for the reply. */
export function send(request: Request): () => Reply {
  const { to } = request;
  const { awaited } = store.child;
  const attempt = (step: (connection: Connection) => Reply | undefined): Reply => {
    try {
      return (hasGivenUp() ? undefined : step((store.child.connection ??= connect()))) ?? REFUSED;
    } catch (error) {
      giveUp(to, error);
      return REFUSED;
    }
  };
  const slot: { reply?: Reply } = {};
  attempt(({ port }) => {
    port.postMessage(JSON.stringify(request));
    awaited.push(slot);
    return undefined;
  });
  return () =>
    attempt(({ receive }) => {
      for (let next; !slot.reply && (next = awaited.shift());) next.reply = receive();
      if (slot.reply?.head.kind === 'unavailable') throw new Error(slot.reply.head.reason);
      return slot.reply;
    });
}

function connect(): Connection {
  const threads = createRequire(import.meta.url)('node:worker_threads') as typeof Threads;
  const { port1: here, port2: port } = new threads.MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const setup: ProcessSetup = {
    from: import.meta.url,
    maxMilliseconds: MAX_NATIVE_MILLISECONDS,
    maxWait: MAX_NATIVE_WAIT,
    maxBytes: MAX_NATIVE_BYTES,
    maxJsonLength: MAX_TREE_JSON,
  };
  const script = `(${String(childProcess)})(require, ${JSON.stringify(setup)})`;
  const thread = new threads.Worker(`(${String(relayThread)})(require)`, {
    eval: true,
    // Nothing is preloaded here, because a thread that fails to start cannot say so to one that sleeps.
    execArgv: [],
    env: {},
    workerData: { script, env: { ...process.env }, port, signal } satisfies ThreadSetup,
    transferList: [port],
  });
  // The thread ends with its parent, and the process when its pipe from the thread closes.
  thread.on('error', (error) => giveUp('oxc-parser', error)).unref();

  let received = 0;
  const receive = (): Reply => {
    // The notice of the previous reply may come late, and wake this thread early.
    while (Atomics.load(signal, 0) === received) {
      if (Atomics.wait(signal, 0, received, PATIENCE) === 'timed-out') throw new Error('Its process does not answer.');
    }
    received++;
    return decode(threads.receiveMessageOnPort(here)?.message as Head | ArrayBuffer);
  };
  return { port: here, receive };
}

function decode(message: Head | ArrayBuffer): Reply {
  if ('kind' in message) return { head: message };
  const bytes = Buffer.from(message);
  const end = 4 + bytes.readUInt32LE();
  return { head: JSON.parse(bytes.toString('utf8', 4, end)) as Head, tree: bytes.subarray(end) };
}
