// What a function may read and may write. Each is worked out once for a class, and shared by all callers.
import { append, memo, memoOfPair } from '../memo.js';
import type { FunctionNode } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import { findMember } from '../model/hierarchy.js';
import type { Accessor, Method, Owner } from '../model/members.js';
import { sourceOf } from '../model/source.js';
import { enterFunction, frameOf, outermost, type Frame } from './frames.js';
import type { Event } from './guards.js';
import { fieldAt } from './places.js';
import { ownReadsIn, type OwnRead } from './reads.js';
import { traceFrom, type Trace } from './trace.js';
import type { Write } from './writes.js';

/** A call of an own method that is given no arguments, or a read of an own getter. */
export interface Link {
  readonly at: Event;
  readonly to: Summary;
}

/** A question about what one summary does itself. Keep it in a constant, because answers are kept by it. */
export type Question = (summary: Summary) => boolean;

const answers = memoOfPair((question: Question, summary: Summary) => question(summary));
const reachedAnswers = memoOfPair((question: Question, { reached }: Summary) =>
  reached.some((each) => answers(question, each)),
);

export class Summary {
  /** The function's own effects, and those of the helpers that it gives arguments to. Other helpers are links. */
  readonly trace: Trace;

  constructor(frame: Frame) {
    this.trace = traceFrom(frame, () => false);
  }

  get links(): readonly Link[] {
    return linksOf(this);
  }

  /** Itself, and all that runs when it does. */
  get reached(): readonly Summary[] {
    return reachedFrom(this);
  }

  /** The functions that it makes and does not run, and which may run at any time. */
  get closures(): readonly Summary[] {
    return closuresOf(this);
  }

  /** The reads in its own trace, by the field that each starts with. */
  get reads(): ReadonlyMap<string, readonly OwnRead[]> {
    return readsByField(this);
  }

  /** The same for its writes, also those to a part of the field. */
  get writes(): ReadonlyMap<string, readonly Write[]> {
    return writesByField(this);
  }

  /** Whether it, or anything that it runs, passes a test. */
  may(question: Question): boolean {
    return reachedAnswers(question, this);
  }

  mayRead(field: string): boolean {
    return this.reached.some(({ reads }) => reads.has(field));
  }

  mayWrite(field: string): boolean {
    return writtenFrom(this).has(field);
  }

  /** A trace that enters just the helpers that pass a test, for questions of order and for the wording of a report. */
  expand(enters: (helper: Summary) => boolean): Trace {
    const { root, skipped } = this.trace;
    const { self } = root;
    if (!self || !skipped.some(({ callee }) => enters(summaryOn(self, callee)))) return this.trace;
    return traceFrom(root, (method) => enters(summaryOn(self, method)));
  }
}

const summaryIn = memo((frame: Frame) => new Summary(frame));

export function summaryOf(routine: Implemented<Accessor | Method>): Summary {
  return summaryIn(frameOf(routine));
}

/** What a function does on an instance of `self`, whose overrides it then runs. */
export const summaryOn = memoOfPair((self: Owner, fn: FunctionNode): Summary => {
  const kind = 'kind' in fn.parent ? fn.parent.kind : undefined;
  const own = routinesOf(self).get(fn);
  return own
    ? summaryOf(own)
    : new Summary(outermost(sourceOf(fn, self.source), fn, self, kind === 'set' ? 'input' : 'unknown'));
});

const routinesOf = memo(({ members }: Owner) => {
  const routines = [...members.values()].flatMap(({ getter, setter, method }) => [getter, setter, method]);
  return new Map(routines.flatMap((each) => (each?.fn ? [[each.fn, each as Implemented<Accessor | Method>]] : [])));
});

const linksOf = memo(({ trace }: Summary): Link[] => {
  const { self } = trace.root;
  if (!self) return [];
  const getters = ownReadsIn(trace).flatMap((at) => {
    const fn = findMember(self, at.path[0] ?? '')?.getter?.fn;
    return fn ? { at, to: summaryOn(self, fn) } : [];
  });
  return [...trace.skipped.map((at) => ({ at, to: summaryOn(self, at.callee) })), ...getters];
});

const reachedFrom = memo((start: Summary): Summary[] => {
  const reached = new Set([start]);
  for (const { links } of reached) for (const { to } of links) reached.add(to);
  return [...reached];
});

const writtenFrom = memo(({ reached }: Summary) => new Set(reached.flatMap(({ writes }) => [...writes.keys()])));

const closuresOf = memo(({ trace }: Summary): Summary[] => {
  const run = new Set([...trace.frames.keys()].map(({ fn }) => fn));
  return trace.closures.flatMap((made) => {
    const frame = run.has(made.node) ? undefined : enterFunction({ fn: made.node, outer: made.frame }, made, 'unknown');
    return frame ? new Summary(frame) : [];
  });
});

const readsByField = memo(({ trace }: Summary) => {
  const reads = new Map<string, OwnRead[]>();
  for (const read of ownReadsIn(trace)) append(reads, fieldAt(read, read.root) ?? '', read);
  return reads;
});

const writesByField = memo(({ trace: { root, writes: all } }: Summary) => {
  const writes = new Map<string, Write[]>();
  for (const write of all) {
    const field = fieldAt(write.place, root.self);
    if (field !== undefined) append(writes, field, write);
  }
  return writes;
});
