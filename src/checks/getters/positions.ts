// Built-ins that remember how far they have got: iterators, and regular expressions with `g` or `y`.
import { ITERATOR_METHODS, ITERATOR_TYPE } from '../../knowledge/builtins.js';
import {
  contains,
  isFunction,
  lastName,
  receiverOf,
  stringValue,
  unwrap,
  walk,
  withWrappers,
  type Node,
} from '../../model/ast.js';
import type { Site } from '../../flow/frames.js';
import { initialValueOf } from '../../flow/initial.js';
import { samePlace, type Place } from '../../flow/places.js';
import type { Call, Trace } from '../../flow/trace.js';
import { targetsOf, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, typeOfTarget, type Write } from '../../flow/writes.js';
import { isBare } from '../../types/index.js';

export interface Advance {
  readonly kind: 'regexp' | 'iterator';
  readonly target: PlaceValue;
}

/** The stored object whose position a call moves, so that the next read starts somewhere else. */
export function advanceOf(call: Call, trace: Trace): Advance | undefined {
  if (call.callee || call.node.type !== 'CallExpression') return undefined;
  if (isSearch(call)) {
    const target = receiversOf(call).find((each) => keepsPosition(each) && !isRewound(each, trace));
    return target && { kind: 'regexp', target };
  }
  if (call.name !== 'next' || call.node.arguments.length > 0) return undefined;
  const isRestarted = (each: Place): boolean =>
    trace.writes.some(({ place, order }) => order < call.order && samePlace(place, each));
  const target = receiversOf(call).find((each) => isIterator(each, call) && !isRestarted(each));
  return target && { kind: 'iterator', target };
}

/** Setting `lastIndex` is the cure, and no fault. */
export function isRewind(write: Write, { calls }: Trace): boolean {
  const regexp = regexpRewoundBy(write);
  if (!regexp) return false;
  return keepsPosition(regexp) || calls.some((call) => isSearch(call) && searches(call, regexp));
}

function regexpRewoundBy(write: Write): Place | undefined {
  const { root, path } = write.place;
  return path.at(-1) === 'lastIndex' && !buildsOnItself(write) ? { root, path: path.slice(0, -1) } : undefined;
}

function isSearch({ name }: Call): boolean {
  return name === 'test' || name === 'exec';
}

function searches(call: Call, regexp: Place): boolean {
  return receiversOf(call).some((each) => samePlace(each, regexp));
}

function receiversOf({ node, frame }: Call): PlaceValue[] {
  const receiver = node.type === 'CallExpression' ? receiverOf(node) : undefined;
  return receiver ? targetsOf({ node: receiver, frame }) : [];
}

function keepsPosition(place: Place): boolean {
  const node = initialValueOf(place);
  if (node?.type === 'Literal') return 'regex' in node && /[gy]/.test(node.regex.flags);
  const isMade = node?.type === 'NewExpression' || node?.type === 'CallExpression';
  const flags = isMade && lastName(node.callee) === 'RegExp' ? node.arguments[1] : undefined;
  return flags !== undefined && /[gy]/.test(stringValue(flags) ?? '');
}

function isRewound(regexp: Place, { writes, calls }: Trace): boolean {
  if (writes.map(regexpRewoundBy).some((each) => each && samePlace(each, regexp))) return true;
  return calls.some((call) => {
    if (isSearch(call)) return searches(call, regexp) && runsToTheEnd(call);
    // As in `if (WORD.test(text)) return text.replace(WORD, '')`: these start again from 0, and end there.
    const { node, frame, name } = call;
    const pattern = node.type === 'CallExpression' && /^(replace|replaceAll|match)$/.test(name) && node.arguments[0];
    return !!pattern && targetsOf({ node: pattern, frame }).some((each) => samePlace(each, regexp));
  });
}

/** As in `while ((match = WORD.exec(text)))`: the search that fails rewinds, unless the loop is left before it. */
function runsToTheEnd({ node, frame }: Site): boolean {
  for (let at = node.parent; at && !isFunction(at); at = at.parent) {
    if (at.type !== 'WhileStatement' && at.type !== 'DoWhileStatement' && at.type !== 'ForStatement') continue;
    // In the body of a counting loop, each round searches another text.
    if (!at.test || !contains(at.test, node))
      return at.type !== 'ForStatement' || at.update?.type !== 'UpdateExpression';
    let leavesEarly = false;
    walk(at.body, frame.source.code.visitorKeys, (each) => {
      leavesEarly ||= each.type === 'ReturnStatement' || each.type === 'BreakStatement';
      return each.type === 'BlockStatement' || each.type === 'IfStatement';
    });
    return !leavesEarly;
  }
  return false;
}

function isIterator(target: PlaceValue, { node }: Call): boolean {
  const receiver = node.type === 'CallExpression' ? receiverOf(node) : undefined;
  const type = typeOfTarget(receiver ?? node, target);
  if (type.names.some((name) => ITERATOR_TYPE.test(name))) return true;
  const initial = initialValueOf(target);
  const maker = initial?.type === 'CallExpression' ? unwrap(initial.callee) : undefined;
  if (maker && ITERATOR_METHODS.has(lastName(maker) ?? '')) return true;
  // A linked list or a cursor has a `next()` too, and it gives no `{ value, done }`.
  return isBare(type) && isReadAsStep(node);
}

function isReadAsStep(call: Node): boolean {
  const { parent } = withWrappers(call);
  const isStepKey = (key: Node): boolean => /^(value|done)$/.test(lastName(key) ?? '');
  if (parent?.type === 'MemberExpression') return isStepKey(parent);
  const pattern = parent?.type === 'VariableDeclarator' ? parent.id : undefined;
  return (
    pattern?.type === 'ObjectPattern' &&
    pattern.properties.every((each) => each.type === 'Property' && isStepKey(each.key))
  );
}
