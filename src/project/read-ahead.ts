// Keeps the child process a few files ahead of the linter.
import { MAX_FILES_AHEAD, MAX_TEXT_AHEAD } from '../knowledge/limits.js';
import type { ParseRequest } from './child-scripts.js';
import type { Reply } from './child.js';

export class ReadAhead {
  readonly #send: (request: ParseRequest) => () => Reply;
  /** The next is last. */
  #unsent: ParseRequest[] = [];
  readonly #sent: { request: ParseRequest; reply: () => Reply }[] = [];

  constructor(send: (request: ParseRequest) => () => Reply) {
    this.#send = send;
  }

  /** Replaces what was expected before. */
  expect(requests: readonly ParseRequest[]): void {
    this.#drop(this.#sent.length);
    this.#unsent = requests.toReversed();
    this.#fill();
  }

  /** The reply to any request. If it was expected, those that were expected before it no longer are. */
  take(request: ParseRequest): Reply {
    const isIt = ({ file, text }: ParseRequest): boolean => file === request.file && text === request.text;
    let index = this.#sent.findIndex((each) => isIt(each.request));
    if (index < 0) {
      const later = this.#unsent.findLastIndex(isIt);
      if (later < 0) return this.#send(request)();
      this.#unsent.length = later;
      index = this.#sent.push({ request, reply: this.#send(request) }) - 1;
    }
    this.#drop(index);
    const next = this.#sent.shift() as { reply: () => Reply };
    this.#fill();
    return next.reply();
  }

  /** Replies that nobody receives would pile up. */
  #drop(count: number): void {
    for (const { reply } of this.#sent.splice(0, count)) reply();
  }

  #fill(): void {
    let length = this.#sent.reduce((sum, { request }) => sum + request.text.length, 0);
    for (
      let request;
      this.#sent.length < MAX_FILES_AHEAD && length < MAX_TEXT_AHEAD && (request = this.#unsent.pop());
    ) {
      this.#sent.push({ request, reply: this.#send(request) });
      length += request.text.length;
    }
  }
}
