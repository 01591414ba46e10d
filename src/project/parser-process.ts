// The native parser has no limits of its own: a short text can overflow its stack or use up all memory, and either ends
// the process that it runs in. So it runs in another, which is started again when that happens. Rules cannot await, so a
// thread talks to that process while this one sleeps.
import { createRequire } from 'node:module';
import type * as Threads from 'node:worker_threads';
import { MAX_PARSE_BYTES, MAX_PARSE_MILLISECONDS, MAX_TREE_JSON } from '../knowledge/limits.js';
import { giveUp, hasGivenUp } from './native.js';
import { parserProcess, relayThread } from './parser-scripts.js';
import type { ProcessSetup, Reply, Request, ThreadSetup } from './parser-scripts.js';

/** The process limits its own work, so this long a silence means that it or the thread is stuck. */
const PATIENCE = 60_000;

let ask: ((request: Request) => Reply) | undefined;

/** A text's tree as JSON, and its comments; `undefined` if it cannot be parsed. */
export function parseElsewhere(request: Request): Extract<Reply, { kind: 'parsed' }> | undefined {
  if (hasGivenUp()) return undefined;
  try {
    const reply = (ask ??= connect())(request);
    if (reply.kind === 'unavailable') giveUp('oxc-parser', reply.reason);
    return reply.kind === 'parsed' ? reply : undefined;
  } catch (error) {
    giveUp('oxc-parser', error);
    return undefined;
  }
}

function connect(): (request: Request) => Reply {
  const threads = createRequire(import.meta.url)('node:worker_threads') as typeof Threads;
  const { port1: here, port2: port } = new threads.MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const setup: ProcessSetup = {
    from: import.meta.url,
    maxMilliseconds: MAX_PARSE_MILLISECONDS,
    maxBytes: MAX_PARSE_BYTES,
    maxJsonLength: MAX_TREE_JSON,
  };
  const script = `(${String(parserProcess)})(require, ${JSON.stringify(setup)})`;
  const thread = new threads.Worker(`(${String(relayThread)})(require)`, {
    eval: true,
    // Nothing is preloaded here, because a thread that fails to start cannot say so to one that sleeps.
    execArgv: [],
    env: {},
    workerData: { script, env: { ...process.env }, port, signal } satisfies ThreadSetup,
    transferList: [port],
  });
  // The thread ends with its parent, and the process when its channel to the thread closes.
  thread.on('error', (error) => giveUp('oxc-parser', error)).unref();

  return (request) => {
    Atomics.store(signal, 0, 0);
    here.postMessage(request);
    // The notice of the previous reply may come late, and wake this thread early.
    while (Atomics.load(signal, 0) === 0) {
      if (Atomics.wait(signal, 0, 0, PATIENCE) === 'timed-out') throw new Error('Its process does not answer.');
    }
    return threads.receiveMessageOnPort(here)?.message as Reply;
  };
}
