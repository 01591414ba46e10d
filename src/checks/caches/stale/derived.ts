// A plain setter that leaves as it was a field which other code works out from the setter's own.
import { dependenciesOf } from '../../../flow/dependencies.js';
import { nodeInAccessor, type Site } from '../../../flow/frames.js';
import { lowered } from '../../../flow/effects.js';
import type { Trace } from '../../../flow/trace.js';
import { isInput } from '../../../flow/places.js';
import { isPlace, valuesOf } from '../../../flow/values.js';
import { SNAPSHOT_NAME } from '../../../knowledge/staleness.js';
import { append, memo } from '../../../memo.js';
import { contains, isDiscarded, lastName, unwrap, type Node } from '../../../model/ast.js';
import { findMember } from '../../../model/hierarchy.js';
import type { Owner } from '../../../model/members.js';
import { runeOf } from '../../../model/runes.js';
import { variableOf, type Variable } from '../../../model/source.js';
import { bodiesAssigning, bodiesOf, traceOn, usersOf, type Body } from './bodies.js';
import { fieldOf, filledBy, isMarkName, storesIn } from './changes.js';
import type { MissedUpdate, Writer } from './faults.js';
import { isCalculated } from './inputs.js';

/** A statement that works one field out from others. */
interface Derivation extends Site {
  readonly target: string;
  readonly sources: ReadonlySet<string>;
  /** What is assigned. A call that fills the field has none. */
  readonly value: Site | undefined;
}

const derivationsIn = memo((trace: Trace): Derivation[] => {
  const { root, writes, calls } = trace;
  const { self } = root;
  const aliases = parametersKeptIn(trace);
  const derive = (at: Site, target: string | undefined, operands: readonly Node[], value?: Site): Derivation[] => {
    if (target === undefined || at.frame !== root) return [];
    const { places } = dependenciesOf(...operands.map((node) => ({ node, frame: root })));
    const sources = new Set(places.flatMap((place) => fieldOf(self, place) ?? []));
    const kept = operands.flatMap(aliases);
    // As in `set right(v) { this.width = v - this.left; }`, which stores its own value and derives nothing.
    if (kept.length === 0 && places.some(isInput)) return [];
    for (const field of kept) sources.add(field);
    return sources.size === 0 || sources.has(target) ? [] : [{ node: at.node, frame: root, target, sources, value }];
  };
  return [
    ...writes.flatMap((write) => {
      const { how, value, place } = write;
      // A plain copy is a starting point or a snapshot, and is meant to stay behind.
      const isCopy = !value || unwrap(value.node).type === 'Identifier' || valuesOf(value).every(isPlace);
      return how === 'assign' && !isCopy
        ? derive(write, fieldOf(self, place), [value.node], place.path.length === 1 ? value : undefined)
        : [];
    }),
    ...calls.flatMap((call) => {
      const [place] = call.frame === root ? filledBy(call) : [];
      if (!place || call.node.type !== 'CallExpression') return [];
      const target = fieldOf(self, place);
      const isTarget = (node: Node): boolean =>
        valuesOf({ node, frame: call.frame }).some((value) => isPlace(value) && fieldOf(self, value) === target);
      // A function that can be followed shows whether it does fill the field.
      if (
        call.callee &&
        !storesIn(trace).some((store) => store.field === target && nodeInAccessor(store) === call.node)
      )
        return [];
      return derive(
        call,
        target,
        call.node.arguments.filter((node) => !isTarget(node)),
      );
    }),
  ];
});

/** After `this.#width = width`, the parameter stands for the field. */
function parametersKeptIn({ root, writes }: Trace): (expression: Node) => string[] {
  const { source, self } = root;
  const fields = new Map<Variable, string>();
  for (const { place, value, frame } of writes) {
    const node = value?.frame === root && frame === root ? unwrap(value.node) : undefined;
    const variable = node?.type === 'Identifier' ? variableOf(source, node) : undefined;
    const field = place.path.length === 1 ? fieldOf(self, place) : undefined;
    if (variable?.defs[0]?.type === 'Parameter' && field !== undefined) fields.set(variable, field);
  }
  return (expression) =>
    [...fields].flatMap(([{ references }, field]) =>
      references.some(({ identifier }) => contains(expression, identifier)) ? field : [],
    );
}

export function missedDerivationOf({ self, body, stores, fields }: Writer): MissedUpdate | undefined {
  for (const store of stores.filter(({ isInPlace }) => !isInPlace)) {
    for (const user of usersOf(self, store.field, true)) {
      const trace =
        user === body || user.kind === 'get' || !mayDerive(user, store.field) ? undefined : traceOn(self, user);
      const all = trace ? derivationsIn(trace) : [];
      const missed = all.find((derivation) => {
        const { target, sources } = derivation;
        if (!sources.has(store.field) || fields.has(target) || !isLasting(self, target)) return false;
        if (!isOnlyDerived(self, target, store.field)) return false;
        // The derivation may be the one that is kept in step, or a line beside it that does the same for other fields.
        if (all.some((other) => haveSameShape(other, derivation) && isKeptInStep(self, other))) return true;
        return user.kind === 'init' && isFixedByConstructor(self, derivation);
      });
      if (missed) return { kind: 'keepsDerived', store, other: missed.target, model: missed };
    }
  }
  return undefined;
}

/** A test of the text alone: some statement works with the field, or with the parameter that is stored in it. */
function mayDerive({ fn, owner: { source } }: Body, field: string): boolean {
  const { steps } = lowered(source, fn);
  const parameters = steps.flatMap(({ action }) => {
    const value = action.kind === 'write' && lastName(action.target) === field ? action.value : undefined;
    return value?.type === 'Identifier' ? value.name : [];
  });
  const words = [field, ...parameters];
  return steps.some(({ action }) => {
    if (action.kind === 'call') return isDiscarded(action.node) && source.code.getText(action.node).includes(field);
    if (action.kind !== 'write' || !action.value) return false;
    const value = unwrap(action.value);
    return (
      value.type !== 'Identifier' &&
      lastName(action.target) !== field &&
      words.some((word) => source.code.getText(value).includes(word))
    );
  });
}

function isLasting(self: Owner, target: string): boolean {
  if (runeOf(self, target) === 'derived') return false;
  return !SNAPSHOT_NAME.test(target) && !isMarkName(target) && !findMember(self, target)?.setter;
}

/** A field that is also assigned from elsewhere, as a play position is, is state of its own. */
function isOnlyDerived(self: Owner, target: string, source: string): boolean {
  return usersOf(self, target, false).every((body) => {
    const trace = body.kind === 'init' ? undefined : traceOn(self, body);
    return !trace || derivationsIn(trace).some((each) => each.target === target && each.sources.has(source));
  });
}

/** Whether some setter changes a source, and works the target out again. */
function isKeptInStep(self: Owner, { target, sources }: Derivation): boolean {
  return (settersDeriving(self).get(target) ?? []).some((trace) =>
    storesIn(trace).some(({ field }) => sources.has(field)),
  );
}

const settersDeriving = memo((self: Owner) => {
  const index = new Map<string, Trace[]>();
  for (const body of bodiesOf(self)) {
    const trace = body.kind === 'set' ? traceOn(self, body) : undefined;
    if (trace) for (const { target } of derivationsIn(trace)) append(index, target, trace);
  }
  return index;
});

function haveSameShape(a: Derivation, b: Derivation): boolean {
  const shapeOf = ({ node, frame }: Derivation): string =>
    frame.source.code.getText(node).replace(/this\.[#\w$]+|\b\p{Lu}\w*(?=\.)/gu, '');
  return a === b || shapeOf(a) === shapeOf(b);
}

/** As in `this.#radians = degrees * RATIO`, which nothing assigns again although other code reads it. */
function isFixedByConstructor(self: Owner, { target, value }: Derivation): boolean {
  const isInit = ({ kind }: Body): boolean => kind === 'init';
  if (!value || !isCalculated(value) || !bodiesAssigning(self, target).every(isInit)) return false;
  const users = usersOf(self, target, true).filter((user) => !isInit(user));
  const changes = (user: Body): boolean => {
    const trace = traceOn(self, user);
    return !trace || storesIn(trace).some(({ field }) => field === target);
  };
  return users.length > 0 && !users.some(changes);
}
