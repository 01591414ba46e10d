// Reasons to believe that a writer keeps derived state up to date, although it cannot be seen to.
import { guardsOf, testsOf } from '../../../flow/guards.js';
import { dependenciesOf, usesInput } from '../../../flow/dependencies.js';
import { heldAt } from '../../../flow/parts.js';
import { isHook } from '../../../flow/keyed-store.js';
import { escapesSight } from '../../../flow/outside.js';
import { ANY, KEYED_STORE } from '../../../flow/places.js';
import type { Call, Trace } from '../../../flow/trace.js';
import { constantOf } from '../../../flow/values.js';
import type { Write } from '../../../flow/writes.js';
import { CALLBACK_NAME, INERT_CALL } from '../../../knowledge/staleness.js';
import { memo } from '../../../memo.js';
import { isDiscarded, isFunction, lastName, unwrap, type Node } from '../../../model/ast.js';
import { findMember, lineageOf } from '../../../model/hierarchy.js';
import { isDecorated, type Owner } from '../../../model/members.js';
import { isObservable } from '../../../model/memoizing.js';
import { occurrencesIn } from '../../../model/occurrences.js';
import { mayBeReactive, reactiveDecoratorOf } from '../../../model/reactive.js';
import { traceOn, usersOf } from './bodies.js';
import { fieldOf, filledBy, isFlagName, isMarkName, storesIn, type Store } from './changes.js';

/** Whether some call, setter or listener that cannot be followed may bring derived state up to date. */
export const mayUpdateOutOfSight = memo((trace: Trace): boolean => {
  const { self } = trace.root;
  if (!self || !trace.isComplete || trace.notifications.length > 0) return true;
  if (trace.calls.some(mayUpdate)) return true;
  // As in `this.#sprite.width = v` or `Scene.version++`: some other object is told.
  if (trace.writes.some(({ place }) => fieldOf(self, place) === undefined)) return true;
  // As in `this.#mesh.buffer.data = v`, which is that object's own business.
  if (trace.writes.some(({ place }) => place.path.filter((key) => key !== ANY && !/^\d/.test(key)).length > 2))
    return true;
  return storesIn(trace).some(({ field }) => isWatched(self, field));
});

/** Whether an object that is changed in place may pass that on. It takes traces of constructors, so it is asked late. */
export function changesReportingObject(trace: Trace): boolean {
  const { self } = trace.root;
  return !!self && storesIn(trace).some((store) => store.isInPlace && reportsChanges(self, store));
}

function mayUpdate(call: Call): boolean {
  const { node, name, callee, global } = call;
  if (callee) return isHook(callee) && !INERT_CALL.test(name);
  if (global.startsWith('console.') || INERT_CALL.test(name)) return false;
  if (escapesSight(call)) return true;
  const isForEffect = node.type === 'CallExpression' && isDiscarded(node);
  return isForEffect && filledBy(call).length === 0;
}

/** Whether assigning a field may run code that cannot be seen. */
function isWatched(self: Owner, field: string): boolean {
  if (field === ANY || field === KEYED_STORE || mayBeReactive(self, field)) return true;
  const member = findMember(self, field);
  if (member?.setter) return !member.setter.fn;
  if (isObservable(self, field)) return true;
  const isHidden = /^[#_]/.test(field);
  if (!member) return !isHidden && !lineageOf(self).isComplete;
  // Any other decorator on a hidden field is there to serialise it.
  return isHidden ? reactiveDecoratorOf(member) !== undefined : isDecorated(member);
}

/** Whether the object in a field has a setter for the part that changes, or was given a callback or its owner. */
function reportsChanges(self: Owner, { field, part, frame }: Store): boolean {
  const instance = heldAt({ root: self, path: [field] }, frame)?.instance;
  if (instance && part !== undefined && findMember(instance, part)?.setter) return true;
  if (givesCallback(findMember(self, field)?.field?.value)) return true;
  return usersOf(self, field, true).some((body) => {
    const writes = (body.kind === 'init' ? traceOn(self, body)?.writes : undefined) ?? [];
    return writes.some(({ place, value }) => {
      const [, key] = place.path;
      return (
        fieldOf(self, place) === field && (key === undefined ? givesCallback(value?.node) : CALLBACK_NAME.test(key))
      );
    });
  });
}

function givesCallback(value: Node | undefined): boolean {
  const made = value && unwrap(value);
  if (made?.type !== 'NewExpression' && made?.type !== 'CallExpression') return false;
  return made.arguments.map(unwrap).some((each) => {
    const isBound = each.type === 'CallExpression' && lastName(each.callee) === 'bind';
    return isBound || isFunction(each) || each.type === 'ThisExpression' || each.type === 'ObjectExpression';
  });
}

/** As in `__decorate([state()], Menu.prototype, 'open')`. It takes a walk of the file, so it is asked last. */
export function isWatchedOnceCompiled(self: Owner, field: string): boolean {
  const { source } = findMember(self, field)?.owner ?? self;
  return (occurrencesIn(source).strings.get(field) ?? []).some(({ parent }) => {
    const [decorators] = parent?.type === 'CallExpression' ? parent.arguments : [];
    if (decorators?.type !== 'ArrayExpression') return false;
    return !/^[#_]/.test(field) || /\b(state|property|observable|tracked)\b/.test(source.code.getText(decorators));
  });
}

/** As in `this.#mustMeasure = true` beside the store: a flag of any name is raised for whoever does the work later. */
export function raisesFlag(trace: Trace): boolean {
  const stores = storesIn(trace);
  if (stores.some(({ field, part }) => isMarkName(field) || (part !== undefined && isFlagName(part)))) return true;
  const isTrue = ({ value }: Write): boolean => !!value && constantOf(value)?.value === true;
  return trace.writes.some(isTrue) && !trace.writes.every(isTrue);
}

/** As in `this.#bias = v; this.#generator.bias = v`: the value is handed on to the object that uses it. */
export function handsOn(trace: Trace): boolean {
  const stores = storesIn(trace);
  return stores.some(({ isInPlace }) => isInPlace) && stores.some(({ field }) => field !== stores[0]?.field);
}

/** As in `if (this.#state === DONE) throw …`: the setter may refuse to run whenever a cache can be full. */
export function refusesInSomeStates({ throws, root }: Trace): boolean {
  return throws.some((each) => {
    const tests = testsOf(guardsOf(each).slice(0, 1));
    const asksState = dependenciesOf(...tests).places.some((place) => fieldOf(root.self, place) !== undefined);
    return asksState && !tests.some(usesInput);
  });
}
