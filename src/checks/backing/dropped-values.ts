// Setters that do nothing with the value that they are given.
import type { Notification } from '../../flow/notifications/announcements.js';
import { backingFieldOf, readsState, storageOf } from '../../flow/backing.js';
import { comparedBy } from '../../flow/sites/comparisons.js';
import { consumersOf, isResultUnused } from '../../flow/sites/consumers.js';
import { usesInput } from '../../flow/dependencies.js';
import { callAt, formOf } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { areOpposite, conditionsOf, guardsOf, testedBy, type Event, type Guard } from '../../flow/guards.js';
import { isFollowed } from '../../flow/outside.js';
import { distanceOf, isOwnCode } from '../../flow/sites/own-code.js';
import { inputShapesLocal, switchesOnInput } from '../../flow/sites/parameter.js';
import { isInput, overlaps, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { ownReadsIn } from '../../flow/reads.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf, type Call, type Trace } from '../../flow/trace.js';
import { constantOf, isPlace, targetsOf, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { isImplemented } from '../../model/file.js';
import { pointAt, type BackingFault, type Half } from './fault.js';
import { bareName, labelOf } from './names.js';
import { isStub, ONLY_ASSERTS, wantedValueOf } from './stubs.js';
import { isPartOf } from '../../flow/sites/routes.js';
import { calledAt, feedsEmptyFunction } from '../../flow/sites/callees.js';

export function dropsValue(setter: Half): BackingFault | undefined {
  const parameter = wantedValueOf(setter);
  if (!parameter) return undefined;
  const { trace } = summaryOf(setter);
  const isUsed = parameter.reads.length > 0;
  const lookup = isUsed ? mistakenLookup(setter) : undefined;
  if (lookup && parameter.reads.every((read) => isPartOf(read, lookup))) {
    const [at, expected] = [calledAt(lookup), lookup.name.replace('get', 'set')];
    return { kind: 'getsInsteadOfSets', at, actual: lookup.name, expected, mend: pointAt(at, expected) };
  }
  if (parameter.escapes || (isUsed && trace.writes.some(storesInput))) return undefined;
  const home = homeOf(setter);
  if (!home) return isUsed ? undefined : ignoresValue(setter, parameter);
  // Only a setter that shows no use of its value is followed into all its helpers.
  if (isUsed && (keepsValue(trace, home) || keepsValue(traceOf(setter), home))) return undefined;
  if (pins(trace, home) || !traceOf(setter).isComplete || isStub(setter)) return undefined;
  return { kind: 'dropsValue', at: parameter, expected: labelOf(home) };
}

/** As in `this.getOption('mode', value)`, beside a getter that makes the same call. */
function mistakenLookup(setter: Half): Call | undefined {
  const { getter } = setter.member;
  const { calls, writes } = summaryOf(setter).trace;
  // Some functions read with fewer arguments and write with more, but those are not called `get…`.
  const isLookup = (call: Call): boolean =>
    isOwnCode(call) && /^[#_$]?get(?!\p{Ll})/u.test(call.name) && isResultUnused(call);
  const lookup = calls.find(
    (call) => isLookup(call) && isImplemented(getter) && traceOf(getter).calls.some(({ name }) => name === call.name),
  );
  return lookup && !writes.some((write) => distanceOf(write) === 1 && storesInput(write)) ? lookup : undefined;
}

/** Where the value belongs: the property's own field, or what its getter returns and its setter assigns or tests. */
function homeOf(setter: Half): Place | undefined {
  const { member } = setter;
  const own = backingFieldOf(member);
  if (own && (!member.getter || readsState(member, [own]))) return own;
  const { trace } = summaryOf(setter);
  // A counter or a flag is changed on purpose without the value, as in `set needsUpdate(v) { this.version++; }`.
  const assigns = (home: Place): boolean =>
    trace.writes.some((write) => write.how === 'assign' && isOwnCode(write) && overlaps(write.place, home));
  const compares = (home: Place): boolean =>
    ownReadsIn(trace).some((read) => isOwnCode(read) && samePlace(read, home)) &&
    traceOf(setter).writes.some(({ guard }) => guard);
  return storageOf(member).find((home) => assigns(home) || compares(home));
}

/** As in `set volume(value) { this.player.setVolume(volume); }`. */
function ignoresValue(setter: Half, parameter: Site): BackingFault | undefined {
  const name = `set${bareName(setter.member.name)}`;
  const call = summaryOf(setter).trace.calls.find((each) => {
    const argument = isOwnCode(each) && bareName(each.name) === name ? callAt(each)?.args[0] : undefined;
    return argument && !constantOf(argument);
  });
  return call && traceOf(setter).isComplete && !isStub(setter)
    ? { kind: 'ignoresValue', at: parameter, expected: call.name }
    : undefined;
}

function storesInput(write: Write): boolean {
  return [write.place, write.value, write.container && write].some((part) => part && usesInput(part));
}

/** Whether the value is stored, handed on, or decides what is done. */
function keepsValue(trace: Trace, home: Place): boolean {
  const { writes, calls, notifications, throws } = trace;
  const onlyValidates = (guard: Guard): boolean =>
    guard.branch.exits === 'throw' || throws.some((each) => each.guard && areOpposite(each.guard, guard));
  // Comparing the value with the old one decides only whether anything is done, unless that is a toggle.
  const decides = (event: Event, isToggle = false): boolean =>
    guardsOf(event).some(switchesOnInput) ||
    guardsOf(event)
      .filter((guard) => !onlyValidates(guard))
      .flatMap(conditionsOf)
      .some((condition) => {
        const { places } = testedBy(condition);
        const isChangeTest = comparedBy(condition) !== undefined && places.some((place) => overlaps(place, home));
        return places.some(isInput) && (isToggle || !isChangeTest);
      });
  return (
    writes.some((write) => storesInput(write) || decides(write, togglesHome(write, home))) ||
    calls.some((call) => feedsEmptyFunction(call) || (mayKeepArguments(call) && (usesInput(call) || decides(call)))) ||
    notifications.some(takesValue) ||
    inputShapesLocal(trace)
  );
}

/** An event carries the value away. And a method that gets it in place of a name is more than a notifier. */
function takesValue(notification: Notification): boolean {
  const first = callAt(notification)?.args[0];
  return (notification.notifier.style === 'event' && usesInput(notification)) || (!!first && usesInput(first));
}

function mayKeepArguments(call: Call): boolean {
  const { global, name } = call;
  if (isFollowed(call) || global.startsWith('console.') || global.startsWith('Math.') || ONLY_ASSERTS.test(name))
    return false;
  const form = callAt(call);
  if (!form || form.isNew) return true;
  // As in `Object.assign({}, this.#options, value)`, whose result counts only if it is stored.
  if (global === 'Object.assign' && form.args[0] && formOf(form.args[0]).kind === 'object') return false;
  // As in `value = toNumber(value)`: a function that is given nothing of the object's only converts.
  const isConversion =
    !form.receiver && !isResultUnused(call) && !consumersOf(call).some(({ how }) => how === 'returned');
  return !isConversion || form.args.some((argument) => targetsOf(argument).some(ownerOf));
}

/** As in `this.#open = !this.#open` or `this.#bits ^= 1`. */
function togglesHome({ place, value, how }: Write, home: Place): boolean {
  return overlaps(place, home) && (how !== 'assign' || !value || !valuesOf(value).every(isPlace));
}

/** As in `set legacy(value) { this.#legacy = true; }`. */
function pins(trace: Trace, home: Place): boolean {
  const writes = trace.writes.filter((write) => isOwnCode(write) && overlaps(write.place, home));
  return writes.length > 0 && writes.every(({ value }) => value && constantOf(value));
}
