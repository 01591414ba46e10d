// Caches that a dirty flag or a ready flag guards.
import { FILLED_FLAG, PENDING_WORK_FLAG } from '../../knowledge/caching.js';
import { enclosingFunction, withWrappers } from '../../model/ast.js';
import type { Condition } from '../../flow/guards.js';
import { namesOf } from '../../flow/initial.js';
import { overlaps, samePlace } from '../../flow/places.js';
import { constantOf } from '../../flow/values.js';
import { usageOf, type Assigned, type Usage } from './assignments.js';
import type { Attempt, Flaw } from './broken.js';
import { stateTestOf, truthOf } from './shapes.js';

export function flawedFlag(condition: Condition, attempt: Attempt): Flaw | undefined {
  const { refilled, writes, trace, getter } = attempt;
  const test = refilled.length > 0 ? stateTestOf(condition) : undefined;
  if (!test || test.isEntry || refilled.every((each) => overlaps(each, test.place))) return undefined;
  const { place: state, isSet } = test;
  const name = namesOf(state).at(-1) ?? '';
  const asksForWork = PENDING_WORK_FLAG.test(name) ? isSet : FILLED_FLAG.test(name) ? !isSet : undefined;
  const touches = trace.writes.filter(({ place }) => overlaps(place, state));
  const keepsOpen = (write: (typeof touches)[number]): boolean =>
    write.how === 'assign' &&
    samePlace(write.place, state) &&
    !!write.value &&
    constantOf(write.value)?.value === isSet;
  if (!touches.every(keepsOpen)) return undefined;

  // As in `if (!dirty) { refresh(); dirty = false }`: the write shows what the test was meant to be.
  const repeatsTest = touches.some((write) => writes.includes(write));
  if (asksForWork === false) return repeatsTest ? { kind: 'inverted', at: condition.left, state } : undefined;
  const usage = usageOf(state);
  if (!usage || !usage.assignments.every((each) => opens(each, isSet))) return undefined;
  const isFlag = asksForWork ? isRaised(usage, isSet) : isRaisedInVain(usage, isSet, attempt);
  // A public flag may be for others to clear, unless it is named after this very getter.
  const isOwn = usage.reach !== 'open' || name.toLowerCase().includes(getter.member.name.toLowerCase());
  if (!isFlag || !isOwn) return undefined;
  return {
    kind: 'neverSettled',
    at: condition.left,
    state,
    other: repeatsTest || !isBoolean(usage) ? undefined : !isSet,
  };
}

/** Whether an assignment leaves the flag on the side that lets the work run. */
function opens({ target, value }: Assigned, isSet: boolean): boolean {
  const { parent } = withWrappers(target);
  const isRaising = parent?.type === 'AssignmentExpression' && (parent.operator === '|=' || parent.operator === '||=');
  if (isRaising) return isSet;
  // A constructor may start the flag on either side.
  const fn = enclosingFunction(target);
  const isInitial = fn?.parent.type === 'MethodDefinition' && fn.parent.kind === 'constructor';
  return truthOf(value) === isSet || (isInitial && truthOf(value) !== undefined);
}

function isBoolean({ initial, assignments }: Usage): boolean {
  const values = [initial, ...assignments.map(({ value }) => value)];
  return values.some((node) => node?.type === 'Literal' && typeof node.value === 'boolean');
}

/** The visible code does use the flag, so its owner is no other file. */
function isRaised({ initial, assignments }: Usage, isSet: boolean): boolean {
  return truthOf(initial) === isSet || assignments.some(({ value }) => truthOf(value) !== !isSet);
}

/** A flag of any name that starts out raised, and is raised again, was meant to be lowered in between. */
function isRaisedInVain(usage: Usage, isSet: boolean, { getter }: Attempt): boolean {
  const { init } = getter.member.owner;
  const isRaisedAgain = usage.assignments.some(({ target }) => enclosingFunction(target) !== init);
  return isBoolean(usage) && truthOf(usage.initial) === isSet && isRaisedAgain;
}
