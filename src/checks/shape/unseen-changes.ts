// Lit compares a reactive property by identity, so a change inside its value renders nothing.
import { isFollowed } from '../../flow/outside.js';
import { factsOf, withClosures } from '../../flow/class-facts.js';
import { callAt } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { ownerOf, samePlace } from '../../flow/places.js';
import { readsOnThis, treatmentsOf } from '../../flow/callers/property-reads.js';
import { summaryOf, type Question, type Summary } from '../../flow/summaries.js';
import { surroundingsOfSite, type SiteSurroundings } from '../../flow/callers/surroundings.js';
import type { Call } from '../../flow/trace.js';
import { isInTaggedTemplate, keysBehindStore, typeOfTreated, type Treatment } from '../../flow/callers/treatments.js';
import { isPlace, ownerBehind, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { MUTATORS, MUTATORS_BY_TYPE } from '../../knowledge/builtins.js';
import { LIT_BEFORE_RENDER } from '../../knowledge/frameworks.js';
import { memo } from '../../memo.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { isLitElement, litPropertyOf } from '../../model/lit.js';
import type { Owner } from '../../model/members.js';
import { isBare, isPlainObject, overridesSomething } from '../../types/index.js';
import { isResultUnused } from '../../flow/sites/consumers.js';

export interface UnseenChange {
  readonly name: string;
  readonly change: Treatment;
}

export function unseenChangesIn(owner: Owner): UnseenChange[] {
  if (!isLitElement(owner)) return [];
  return [...readsOnThis(owner)].flatMap(([name, reads]) => {
    const uses = reads.flatMap(treatmentsOf);
    const changes = uses.filter(isChange);
    const property = changes.length > 0 && litPropertyOf(owner, name);
    if (!property || !isRendered(owner, name, uses)) return [];
    // Nobody spreads an element, and an attribute of these types is parsed from JSON.
    const isData =
      /^(Object|Array)$/.test(property.type ?? '') || uses.some(({ how, depth }) => how === 'spread' && depth === 0);
    return changes
      .filter((change) => changesData(change, isData) && !recordsInput(change) && !isFollowedByRender(owner, change))
      .map((change) => ({ name, change }));
  });
}

function isChange({ how, key = '' }: Treatment): boolean {
  return how === 'written' || (how === 'called' && MUTATORS.has(key));
}

/** An element, a store or any other instance may react to the change by itself. */
function changesData(change: Treatment, isData: boolean): boolean {
  const { how, key = '', depth } = change;
  const type = typeOfTreated(change);
  if (how === 'written')
    return type.kind === 'array' || type.names[0] === 'Record' || (isPlainObject(type) ?? (depth === 0 && isData));
  if (type.kind !== 'unknown' && type.kind !== 'nullish') return MUTATORS_BY_TYPE[type.kind]?.has(key) === true;
  if (type.kind === 'unknown' && !isBare(type)) return false;
  return MUTATORS_BY_TYPE.array?.has(key) === true && (isResultUnused(change) || key === 'push');
}

/** As in `this.user.name = event.target.value`, where the control already shows what is stored. */
function recordsInput(change: Treatment): boolean {
  return keysBehindStore(change).some((key) => /^(target|currentTarget|detail)$/.test(key));
}

/** State that the rendering never reads needs no update. Getters, and the callbacks of directives, are part of it. */
function isRendered(owner: Owner, name: string, uses: readonly Treatment[]): boolean {
  const render = findMember(owner, 'render')?.method;
  if (!isImplemented(render) || summaryOf(render).mayRead(name)) return true;
  if (uses.some((use) => !isChange(use) && isInTaggedTemplate(use))) return true;
  return factsOf(owner)
    .readersOf(name)
    .some(({ kind }) => kind === 'get');
}

/** Whether a render follows, by the function that makes the change or by one that calls it. */
function isFollowedByRender(owner: Owner, change: Treatment): boolean {
  const places = new Set([surroundingsOfSite(owner, change)]);
  for (const place of places) {
    // A field's initialiser runs before the first render.
    if (!place || asksForRender(place)) return true;
    // Whatever a caller asks for is over by the time that an `await` ends.
    if (place.body && place.followsAwait) continue;
    if (runsBeforeRender(owner, place)) return true;
    for (const caller of place.callers()) places.add(caller);
  }
  return false;
}

/** A base class calls its hooks at times that cannot be seen. Lit's `updated` and `firstUpdated` come too late. */
function runsBeforeRender(owner: Owner, { body }: SiteSurroundings): boolean {
  if (!body) return false;
  const { kind, name, declaration } = body;
  if (kind === 'get' || LIT_BEFORE_RENDER.has(name) || litPropertyOf(owner, name)) return true;
  return !!declaration && name !== 'updated' && name !== 'firstUpdated' && overridesSomething(declaration.member);
}

function asksForRender(place: SiteSurroundings): boolean {
  const { summary } = place;
  const throughHelpers = summary.links.filter(({ to }) => to.may(updates)).map(({ at }) => at);
  // As in `save().then(() => { this.busy = false; })`.
  const throughCallbacks = summary.closures
    .filter((closure) => withClosures(closure).some(updatesExplicitly))
    .flatMap(({ trace }) => trace.root.call ?? []);
  const all = [...updatesIn(summary), ...throughHelpers, ...throughCallbacks];
  return !summary.trace.seesEveryHelper || all.some((update) => !place.isInEarlierTurn(update));
}

const updates: Question = (summary) => !summary.trace.seesEveryHelper || updatesIn(summary).length > 0;

/** What asks for a render, or may. */
const updatesIn = memo(({ trace: { notifications, writes, calls, root } }: Summary): Site[] => [
  ...notifications,
  ...writes.filter(replacesProperty),
  ...calls.filter((call) => mayUpdate(call, root.self)),
]);

function updatesExplicitly({ trace: { notifications, writes, calls }, reads }: Summary): boolean {
  const requests = reads.has('requestUpdate') || calls.some(({ name }) => name === 'requestUpdate');
  return requests || notifications.length > 0 || writes.some(replacesProperty);
}

function replacesProperty({ place, container, value }: Write): boolean {
  const owner = !container && place.path.length === 1 && ownerOf(place);
  const property = owner && litPropertyOf(owner, place.path[0] ?? '');
  if (!property) return false;
  // `this.list = this.list` is no change.
  return property.hasOwnTest || !value || !valuesOf(value).every((each) => isPlace(each) && samePlace(each, place));
}

/** An inherited method may ask for a render, and so may whoever hears an event or is handed the element. */
function mayUpdate(call: Call, owner: Owner | undefined): boolean {
  const form = isFollowed(call) ? undefined : callAt(call);
  if (!form) return false;
  if (form.name === 'requestUpdate' || form.name === 'dispatchEvent') return true;
  return !!owner && [form.receiver, ...form.args].some((each) => each && ownerBehind(each) === owner);
}
