import { contains, enclosingFunction, lastName, type FunctionNode, type Node } from '../model/ast.js';
import { ownerAt, type Implemented } from '../model/file.js';
import { inheritsFrom } from '../model/hierarchy.js';
import type { Accessor, Method, Owner } from '../model/members.js';
import { memo } from '../memo.js';
import { sourceOf, type Source } from '../model/source.js';
import { MAX_ACCESSOR_DEPTH, MAX_CALL_DEPTH } from '../knowledge/limits.js';
import type { Place } from './places.js';

/** An expression, with the call that gives its names their meaning. To a check it is opaque. */
export interface Site {
  readonly node: Node;
  readonly frame: Frame;
}

/** An object of a known class that a field holds. */
export interface Held {
  readonly place: Place;
  readonly instance: Owner;
}

/** One call of a function. Its effects speak of `this` and parameters; a frame says what they are this time. */
export interface Frame {
  readonly source: Source;
  readonly fn: FunctionNode;
  /** The owner that `this` is, if that is known. */
  readonly self: Owner | undefined;
  /** What `this` is in a method of a field's object. `self` is then absent. */
  readonly held?: Held | undefined;
  readonly arguments: readonly Site[] | 'input' | 'unknown';
  /** For the callback of an array method: the collection, the parameter that takes its elements, and `reduce`'s start. */
  readonly iterates?: { readonly collection: Site; readonly parameter: number; readonly initial: Node | undefined };
  /** The frame whose variables a closure sees. */
  readonly outer?: Frame | undefined;
  /** The expression that made the call. Absent from the accessor's own frame. */
  readonly call?: Site;
  /** The getters and setters that were run on the way here, the outermost first. */
  readonly accessors: readonly Accessor[];
  readonly depth: number;
}

export const frameOf = memo((routine: Implemented<Accessor | Method>): Frame => {
  const { fn, kind, member } = routine;
  const { owner } = member;
  const lexical = fn.type === 'ArrowFunctionExpression' ? ownerAt(owner.source, fn) : owner;
  const self = lexical && inheritsFrom(owner, lexical) ? owner : lexical;
  return outermost(owner.source, fn, self, kind === 'set' ? 'input' : 'unknown');
});

/** A frame for code that is looked at on its own, knowing nothing of its arguments. */
export function frameAround(source: Source, node: Node): Frame | undefined {
  const fn = enclosingFunction(node);
  return fn && outermost(source, fn, ownerAt(source, node), 'unknown');
}

/** All frames have the same properties in the same order, which keeps the engine's reads of them fast. */
export function outermost(source: Source, fn: FunctionNode, self: Owner | undefined, args: Frame['arguments']): Frame {
  return {
    source,
    fn,
    self,
    held: undefined,
    arguments: args,
    iterates: undefined,
    outer: undefined,
    call: undefined,
    accessors: [],
    depth: 0,
  };
}

/** A function, with the frame that it was made in. */
export interface Closure {
  readonly fn: FunctionNode;
  readonly outer: Frame | undefined;
}

/** The frame for running a function, unless that would recurse or go too deep. */
export function enterFunction(
  { fn, outer }: Closure,
  call: Site,
  args: Frame['arguments'],
  receiver?: Owner | Held,
): Frame | undefined {
  const { depth, accessors } = call.frame;
  if (depth >= MAX_CALL_DEPTH || fn.generator || isRunning(call.frame, fn)) return undefined;
  const source = sourceOf(fn, call.frame.source);
  const isArrow = fn.type === 'ArrowFunctionExpression';
  const bound = isArrow ? (outer?.self ?? outer?.held ?? receiver ?? ownerAt(source, fn)) : receiver;
  const [self, held] = bound && 'place' in bound ? [undefined, bound] : [bound, undefined];
  return { source, fn, self, held, arguments: args, iterates: undefined, outer, call, accessors, depth: depth + 1 };
}

export function enterAccessor(
  self: Owner,
  accessor: Accessor | undefined,
  call: Site,
  args: readonly Site[],
): Frame | undefined {
  if (!accessor?.fn || call.frame.accessors.length >= MAX_ACCESSOR_DEPTH) return undefined;
  const frame = enterFunction({ fn: accessor.fn, outer: undefined }, call, args, self);
  return frame && { ...frame, accessors: [...frame.accessors, accessor] };
}

export function rootOf(frame: Frame): Frame {
  while (frame.call) frame = frame.call.frame;
  return frame;
}

export function isRunning(frame: Frame, fn: FunctionNode): boolean {
  for (let at: Frame | undefined = frame; at; at = at.call?.frame) if (at.fn === fn) return true;
  return false;
}

/** The outermost other accessor through which a frame was reached. */
export function accessorBetween(frame: Frame): Accessor | undefined {
  return frame.accessors[0];
}

/** Where something shows in the accessor's own text: the node itself, or the call that leads to it. */
export function nodeInAccessor(ref: Site): Node {
  const { fn } = rootOf(ref.frame);
  while (ref.frame.call && !contains(fn, ref.node)) ref = ref.frame.call;
  return ref.node;
}

/** The same as a site. */
export function siteInAccessor(ref: Site): Site {
  return { node: nodeInAccessor(ref), frame: rootOf(ref.frame) };
}

/** Where a member's name is spelt in its declaration. */
export function nameSiteOf(routine: Implemented<Accessor | Method>): Site {
  return { node: routine.key, frame: frameOf(routine) };
}

/** Where something shows in one frame's function, if that frame leads to it. */
export function nodeInFrame(frame: Frame, ref: Site): Node | undefined {
  let at: Site | undefined = ref;
  while (at && at.frame !== frame) at = at.frame.call;
  return at?.node;
}

/** The name of the helper that the accessor calls on the way to something. */
export function helperOf(ref: Site): string | undefined {
  const site = nodeInAccessor(ref);
  if (site === ref.node || site.type !== 'CallExpression') return undefined;
  return lastName(site.callee);
}
