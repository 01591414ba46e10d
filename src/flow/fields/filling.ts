// Constructors that fill their instance with properties that they do not name.
import { frameAround, type Frame } from '../frames.js';
import { ANY, ownerOf } from '../places.js';
import { traceFrom, type Call } from '../trace.js';
import { memberAt, ownerBehind } from '../values.js';
import type { Write } from '../writes.js';
import { FILLING_FUNCTIONS } from '../../knowledge/frameworks.js';
import { memo } from '../../memo.js';
import { isFunction, lastName, unwrap, type Node } from '../../model/ast.js';
import { lineageOf } from '../../model/hierarchy.js';
import type { Owner } from '../../model/members.js';
import { typeOf } from '../../types/index.js';

/** `this[…]`, `(this as any)[…]`, `fill(this, …)` or `self = this`, without which nothing is filled by key. */
const MAY_FILL = /\bthis\s*(\[|as\b|\)\s*\[)|\(\s*this\s*,|=\s*this\s*[;,\n]/;
const mayFill = memo(({ source, node }: Owner) => MAY_FILL.test(source.code.getText(node)));

/** Whether the constructor copies properties that it does not name, also through methods and helpers. */
export const fillsByKey = memo((owner: Owner): boolean => {
  const { source, init } = owner;
  const start = init && lineageOf(owner).owners.some(mayFill) ? frameAround(source, init.body) : undefined;
  if (!start) return false;
  const frames = new Map([[start.fn, start]]);
  for (const frame of frames.values()) {
    const { writes, calls } = traceFrom(frame);
    if (writes.some((write) => writesByKey(write, owner)) || calls.some((call) => callsFiller(call, owner)))
      return true;
    for (const wrapped of calls.flatMap((call) => wrappedMethodOf(call) ?? []))
      if (!frames.has(wrapped.fn)) frames.set(wrapped.fn, wrapped);
  }
  return false;
});

function writesByKey({ node, frame, place, value, operation }: Write, owner: Owner): boolean {
  if (ownerOf(place) !== owner) return false;
  if (operation === 'Object.assign') return place.path.length === 0 && hasUnnamedSource(node);
  if (place.path.length !== 1 || place.path[0] !== ANY || !value) return false;
  // `this[name] = this[name].bind(this)` sets up methods, and `this[index] = item` a list.
  const stored = unwrap(value.node);
  if (stored.type === 'CallExpression' && lastName(stored.callee) === 'bind') return false;
  return place.node.type !== 'MemberExpression' || typeOf(frame.source, place.node.property).primitive !== 'number';
}

/** As in lodash's `merge(this, options)`. */
function callsFiller({ node, frame, name }: Call, owner: Owner): boolean {
  const target = node.type === 'CallExpression' && FILLING_FUNCTIONS.has(name) ? node.arguments[0] : undefined;
  return !!target && ownerBehind({ node: target, frame }) === owner && hasUnnamedSource(node);
}

/** `Object.assign(this, { x, y })` names what it sets. */
function hasUnnamedSource(call: Node): boolean {
  const sources = call.type === 'CallExpression' ? call.arguments.slice(1).map(unwrap) : [];
  return sources.some(
    (each) => each.type !== 'ObjectExpression' || each.properties.some(({ type }) => type === 'SpreadElement'),
  );
}

/** The function behind `this.update(…)`, where `update = action((data) => …)`. */
function wrappedMethodOf({ node, frame, callee }: Call): Frame | undefined {
  const access = node.type === 'CallExpression' && !callee ? unwrap(node.callee) : undefined;
  const found = access?.type === 'MemberExpression' ? memberAt(access, frame) : undefined;
  const value = found?.member.field?.value;
  const fn = value?.type === 'CallExpression' ? value.arguments.find((each) => isFunction(each)) : undefined;
  const inner = found && fn && isFunction(fn) ? frameAround(found.member.owner.source, fn.body) : undefined;
  return inner && { ...inner, self: found?.self };
}
