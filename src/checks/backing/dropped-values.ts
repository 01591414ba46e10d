// Setters that do nothing with the value that they are given.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Notification } from '../../flow/announcements.js';
import { comparedBy } from '../../flow/comparisons.js';
import { usesInput } from '../../flow/dependencies.js';
import { frameOf } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testedBy, type Event } from '../../flow/guards.js';
import { isInput, overlaps, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { backingFieldOf, readsOf, readsState, storageOf } from '../../flow/backing.js';
import { lowered, type Effect } from '../../flow/effects.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { constantOf, isPlace, targetsOf, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { contains, isDiscarded, lastName, parametersOf, receiverOf, stringValue, type Node } from '../../model/ast.js';
import { isImplemented } from '../../model/file.js';
import { textOf, variableOf } from '../../model/source.js';
import { pointAt, type BackingFault, type Routine } from './fault.js';
import { bareName, labelOf } from './names.js';
import { isHook } from './unwritten.js';

const COMPLAINT = /warn|error|deprecat|^throw|(not|un)_?(implemented|supported)/i;
const ASSERTION = /assert|invariant/i;

/** A setter's parameter, unless an underscore says that the value is ignored on purpose. */
export function valueParameterOf({ fn }: Routine): TSESTree.Identifier | undefined {
  const [parameter] = parametersOf(fn);
  return parameter?.type === 'Identifier' && !parameter.name.startsWith('_') ? parameter : undefined;
}

export function dropsValue(setter: Routine): BackingFault | undefined {
  const { member, fn } = setter;
  const parameter = valueParameterOf(setter);
  if (!parameter) return undefined;
  const { source } = member.owner;
  const uses = variableOf(source, parameter)?.references.filter((reference) => reference.isRead()) ?? [];
  const lookup = uses.length > 0 ? mistakenLookup(setter) : undefined;
  if (lookup && uses.every(({ identifier }) => contains(lookup.call, identifier))) return lookup.fault;

  const isOutOfSight =
    source.code.getScope(fn.body).set.get('arguments')?.references.length ||
    uses.some(({ from }) => from.variableScope.block !== fn);
  if (isOutOfSight || !traceOf(setter).isComplete) return undefined;
  const home = homeOf(setter);
  if (!home) return uses.length === 0 ? ignoresValue(setter, parameter) : undefined;
  if ((uses.length > 0 && keepsValue(setter, home)) || isStub(setter) || pins(setter, home)) return undefined;
  // A comment may say why nothing is stored, or hold the store that was taken out.
  const isDoubtful = /\/[/*]/.test(textOf(source, fn.body));
  return { kind: 'dropsValue', node: parameter, expected: labelOf(home), isDoubtful };
}

/** As in `this.getOption('mode', value)`, beside a getter that makes the same call. */
function mistakenLookup(setter: Routine): { call: Node; fault: BackingFault } | undefined {
  const { getter } = setter.member;
  const { body } = setter.fn;
  for (const statement of body.type === 'BlockStatement' ? body.body : []) {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (call?.type !== 'CallExpression') continue;
    const name = lastName(call.callee) ?? '';
    if (!/^[#_$]?get(?!\p{Ll})/u.test(name) || !isImplemented(getter)) continue;
    // Some functions read with fewer arguments and write with more, but those are not called `get…`.
    if (!traceOf(getter).calls.some((each) => each.name === name)) continue;
    const { calls, writes } = traceOf(setter);
    const isFollowed = calls.some(({ node, callee }) => node === call && callee);
    if (isFollowed && writes.some((write) => storesInput(write) && write.frame.depth === 1)) continue;
    const expected = name.replace('get', 'set');
    const node = call.callee;
    return { call, fault: { kind: 'getsInsteadOfSets', node, actual: name, expected, mend: pointAt(node, expected) } };
  }
  return undefined;
}

/** Where the value belongs: the property's own field, or what its getter returns and its setter assigns or tests. */
function homeOf(setter: Routine): Place | undefined {
  const { member } = setter;
  const own = backingFieldOf(member);
  if (own && (!member.getter || readsState(member, [own]))) return own;
  const { writes } = traceOf(setter);
  // A counter or a flag is changed on purpose without the value, as in `set needsUpdate(v) { this.version++; }`.
  const assigns = ({ how, frame, place }: Write, home: Place): boolean =>
    how === 'assign' && frame.depth === 0 && overlaps(place, home);
  const compares = (home: Place): boolean =>
    readsOf(setter).some((read) => read.frame.depth === 0 && samePlace(read, home)) &&
    writes.some(({ guard }) => guard);
  return storageOf(member).find((home) => writes.some((write) => assigns(write, home)) || compares(home));
}

/** As in `set volume(value) { this.player.setVolume(volume); }`. */
function ignoresValue(setter: Routine, parameter: Node): BackingFault | undefined {
  const name = `set${bareName(setter.member.name)}`;
  const call = traceOf(setter).calls.find(({ node, frame, name: called }) => {
    const [argument] = frame.depth === 0 && node.type === 'CallExpression' ? node.arguments : [];
    return argument && bareName(called) === name && !constantOf({ node: argument, frame });
  });
  return call && !isStub(setter) ? { kind: 'ignoresValue', node: parameter, expected: call.name } : undefined;
}

function storesInput(write: Write): boolean {
  return [write.place, write.value, write.container && write].some((part) => part && usesInput(part));
}

/** Whether the value is stored, handed on, or decides what is done. */
function keepsValue(setter: Routine, home: Place): boolean {
  const { writes, calls, notifications } = traceOf(setter);
  // Comparing the value with the old one decides only whether anything is done, unless that is a toggle.
  const decides = (event: Event, isToggle = false): boolean =>
    switchesOnInput(event) ||
    guardsOf(event)
      .filter(({ branch }) => !isValidation(branch.fork))
      .flatMap(conditionsOf)
      .some((condition) => {
        const { places } = testedBy(condition);
        const isChangeTest = comparedBy(condition) !== undefined && places.some((place) => overlaps(place, home));
        return places.some(isInput) && (isToggle || !isChangeTest);
      });
  return (
    writes.some((write) => storesInput(write) || decides(write, changesHome(write, home))) ||
    calls.some((call) => consumes(call) && (usesInput(call) || decides(call))) ||
    calls.some(isHook) ||
    notifications.some(takesValue) ||
    shapesLocal(setter)
  );
}

/** Cases that share a body have no single condition, but the value still chooses among them. */
function switchesOnInput(event: Event): boolean {
  return guardsOf(event).some(
    ({ branch: { fork }, frame }) => fork.type === 'SwitchStatement' && usesInput({ node: fork.discriminant, frame }),
  );
}

/** An event carries the value away. And a method that gets it in place of a name is more than a notifier. */
function takesValue(notification: Notification): boolean {
  const { notifier, call, frame } = notification;
  const [first] = call.arguments;
  return (
    (notifier.style === 'event' && usesInput(notification)) ||
    (first !== undefined && usesInput({ node: first, frame }))
  );
}

/** As in `let mode; if (value) mode = ON; else mode = OFF;`, or `const url = new URL(…); url.hash = value;`. */
function shapesLocal(setter: Routine): boolean {
  return [...traceOf(setter).frames.keys()].some((frame) =>
    lowered(frame.source, frame.fn).steps.some(({ action, branch }) => {
      if (action.kind !== 'write') return false;
      const { target, value, operator } = action;
      // What goes into a local object, or is added to a local, is not followed any further.
      const isFolded = target.type !== 'Identifier' || operator !== '=';
      if (isFolded && value && usesInput({ node: value, frame })) return true;
      if (target.type !== 'Identifier') return false;
      for (let at = branch; at; at = at.parent)
        if (at.test && contains(at.fork, action.node) && usesInput({ node: at.test, frame })) return true;
      return false;
    }),
  );
}

/** Whether a call that cannot be followed may keep what it is given. */
function consumes({ node, frame, callee, global, name }: Call): boolean {
  if (callee || global.startsWith('console.') || ASSERTION.test(name)) return false;
  if (node.type !== 'CallExpression') return true;
  // As in `Object.assign({}, this.#options, value)`, whose result counts only if it is stored.
  if (global.startsWith('Math.') || (global === 'Object.assign' && node.arguments[0]?.type === 'ObjectExpression'))
    return false;
  // As in `value = toNumber(value)`: a function that is given nothing of the object's only converts.
  const isConversion = !receiverOf(node) && !isDiscarded(node) && node.parent.type !== 'ReturnStatement';
  return !isConversion || node.arguments.some((argument) => targetsOf({ node: argument, frame }).some(ownerOf));
}

/** As in `if (value < 0) throw …`. */
function isValidation(fork: Node): boolean {
  if (fork.type !== 'IfStatement' || fork.alternate) return false;
  const { consequent } = fork;
  return (consequent.type === 'BlockStatement' ? consequent.body[0] : consequent)?.type === 'ThrowStatement';
}

/** As in `this.#open = !this.#open` or `this.#bits ^= 1`. */
function changesHome({ place, value, how }: Write, home: Place): boolean {
  return overlaps(place, home) && (how !== 'assign' || !value || !valuesOf(value).every(isPlace));
}

/** A setter that is empty, refuses, or only checks or complains. */
export function isStub(setter: Routine): boolean {
  const { writes, calls, throws, notifications } = traceOf(setter);
  const { body } = setter.fn;
  const complains = ({ node, name, frame }: Call): boolean =>
    node.type === 'CallExpression' && frame.depth === 0 && COMPLAINT.test(name);
  if (throws.some(({ guard }) => !guard) || calls.some(complains)) return true;
  if (onlySaysSomething(setter)) return true;
  if (writes.length + notifications.length > 0) return false;
  if (throws.length > 0 || calls.some(({ name }) => COMPLAINT.test(name) || ASSERTION.test(name))) return true;
  const hasStatements = body.type === 'BlockStatement' && body.body.some(({ type }) => type === 'ExpressionStatement');
  return calls.length === 0 && !hasStatements && readsOf(setter).length === 0;
}

/** As in `set layout(value) { hint(this, 'It is read-only'); }`, whatever the helper is called. */
function onlySaysSomething(setter: Routine): boolean {
  const { steps } = lowered(setter.member.owner.source, setter.fn);
  const frame = frameOf(setter);
  const isSentence = (node: Node): boolean =>
    /\w \w+ \w/.test(node.type === 'TemplateLiteral' ? textOf(frame.source, node) : (stringValue(node) ?? ''));
  const says = ({ action: { node } }: Effect): boolean =>
    node.type === 'CallExpression' && node.arguments.some(isSentence) && !usesInput({ node, frame });
  return steps.length > 0 && steps.every(says);
}

/** As in `set legacy(value) { this.#legacy = true; }`. */
function pins(setter: Routine, home: Place): boolean {
  const writes = traceOf(setter).writes.filter(({ place, frame }) => frame.depth === 0 && overlaps(place, home));
  return writes.length > 0 && writes.every(({ value }) => value && constantOf(value));
}
