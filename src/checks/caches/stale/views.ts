// A plain setter of a component whose view is drawn again only on request.
import { bodiesOf, type ClassFacts } from '../../../flow/class-facts.js';
import type { Site } from '../../../flow/frames.js';
import { allReadsOf } from '../../../flow/sites/read-uses.js';
import { ownTraceOf } from '../../../flow/own-helpers.js';
import { isOwnCode } from '../../../flow/sites/own-code.js';
import { VIEW_CHECKS } from '../../../knowledge/staleness.js';
import { memo } from '../../../memo.js';
import { isWrappedByFramework, isMarkedReactive } from '../../../model/reactive.js';
import { importedDecoratorsOn, isAssignedByOtherClass, isComponentInput } from '../../../model/views.js';
import { onPushViewOf, rendersOnRequest } from '../../../model/views.js';
import type { MissedUpdate, Writer } from './faults.js';
import { storesThat } from './stores.js';

const storesInPlace = storesThat(({ isInPlace }) => isInPlace);
const storesInView = storesThat(({ field }, facts) => !!viewOf(facts)?.reads.has(field));
const storesRendered = storesThat(({ field }, facts) => readBy(facts, 'render').has(field));

/** Under `OnPush`, Angular checks a view when a template binds an input, but not when code assigns a property. */
export function missedCheckOf(writer: Writer, checkInputs: boolean): MissedUpdate | undefined {
  const { facts, body, firstStores } = writer;
  const member = body.declaration?.member;
  const view = viewOf(facts);
  if (!view || !member) return undefined;
  // A query such as `@ViewChild` is assigned by Angular, and any other decorator may do the marking.
  if (importedDecoratorsOn(member).some((name) => name !== 'Input' && name !== 'HostBinding')) return undefined;
  // A signal marks the view by itself.
  if (storesInPlace(writer).some(({ isInPlace }) => isInPlace)) return undefined;
  const bound = storesInView(writer).find(({ field }) => view.reads.has(field));
  // A template that can be read shows whether the view depends on the field at all.
  const store = bound ?? (view.isWhollyKnown ? undefined : firstStores[0]);
  if (!store) return undefined;
  const model = checkInSetter(facts);
  // Most components count on bindings alone. One whose other setters ask for a check expects to be assigned to.
  const isAssigned = model !== undefined || (!isComponentInput(member) && isAssignedByOtherClass(member));
  return isAssigned || (checkInputs && bound) ? { kind: 'skipsCheck', store, other: '', model } : undefined;
}

/** The members that the view reads, also through getters and methods. */
const viewOf = memo((facts: ClassFacts) => {
  const view = onPushViewOf(facts.self);
  return view && { ...view, reads: new Set(view.names.flatMap((name) => [name, ...readBy(facts, name).keys()])) };
});

function readBy(facts: ClassFacts, name: string): ReadonlyMap<string, unknown> {
  const body = facts.bodyNamed(name);
  return body ? allReadsOf(facts.summaryOf(body)) : new Map();
}

/** A setter's own request for a check. */
const checkInSetter = memo((facts: ClassFacts): Site | undefined =>
  bodiesOf(facts.self)
    .flatMap((body) => (body.kind === 'set' ? ownTraceOf(facts.summaryOf(body)).calls : []))
    .find((call) => VIEW_CHECKS.has(call.name) && isOwnCode(call)),
);

/** Lit renders again for a reactive property, and otherwise only after `requestUpdate()`. */
export function missedRenderOf(writer: Writer): MissedUpdate | undefined {
  const { facts, body } = writer;
  const member = body.declaration?.member;
  if (!member || !rendersOnRequest(facts.self) || isWrappedByFramework(member)) return undefined;
  if (importedDecoratorsOn(member).length > 0 && !isMarkedReactive(member)) return undefined;
  if (storesInPlace(writer).some(({ isInPlace }) => isInPlace)) return undefined;
  const store = storesRendered(writer).find(({ field }) => readBy(facts, 'render').has(field));
  return store && { kind: 'skipsRender', store, other: 'render', model: undefined };
}
