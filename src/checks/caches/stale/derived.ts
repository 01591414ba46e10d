// A plain setter that leaves as it was a field which other code works out from the setter's own.
import { bodiesOf, type Body, type ClassFacts } from '../../../flow/class-facts.js';
import { derivationsOf, type Derivation } from '../../../flow/derivations.js';
import { changesAnyOf, changesField, fieldChangesIn, type FieldChange } from '../../../flow/fields/field-changes.js';
import { formOf, partsOf, type Form } from '../../../flow/forms.js';
import { siteInAccessor, type Site } from '../../../flow/frames.js';
import { isMarkName } from '../../../flow/memos/names.js';
import type { Summary } from '../../../flow/summaries.js';
import { ownerBehind } from '../../../flow/values.js';
import { helperLinksOf } from '../../../flow/helpers.js';
import { MAX_HOPS } from '../../../knowledge/limits.js';
import { SNAPSHOT_NAME } from '../../../knowledge/staleness.js';
import { append, memo, memoOfPair } from '../../../memo.js';
import { findMember } from '../../../model/hierarchy.js';
import { runeOf } from '../../../model/runes.js';
import { isPublic } from '../../../model/visibility.js';
import type { MissedUpdate, Writer } from './faults.js';
import { isCalculated } from './roles.js';
import { storesThat } from './stores.js';

export function missedDerivationOf(writer: Writer): MissedUpdate | undefined {
  const { facts, body, summary } = writer;
  for (const store of storesToSources(writer)) {
    for (const { user, derivation } of derivationsLeftBy(store, facts, summary)) {
      const model = user === body ? undefined : evidenceFor(facts, user, derivation);
      if (model) return { kind: 'keepsDerived', store, other: derivation.target, model };
    }
  }
  return undefined;
}

const storesToSources = storesThat((store, facts, helper) => derivationsLeftBy(store, facts, helper).length > 0);

/** What other code works out from a store's field, and the function that makes the store does not. */
function derivationsLeftBy(
  { field, isInPlace }: FieldChange,
  facts: ClassFacts,
  summary: Summary,
): { user: Body; derivation: Derivation }[] {
  const users = isInPlace ? [] : [...new Set([...facts.writersOf(field), ...facts.readersOf(field)])];
  return users
    .filter(({ kind }) => kind !== 'get')
    .flatMap((user) =>
      (derivationsBySource(facts.summaryOf(user)).get(field) ?? [])
        .filter(({ target }) => !changesField(summary, target) && followsOnly(facts, target, field))
        .map((derivation) => ({ user, derivation })),
    );
}

const derivationsBySource = memo((summary: Summary) => {
  const index = new Map<string, Derivation[]>();
  for (const each of derivationsOf(summary)) for (const source of each.sources) append(index, source, each);
  return index;
});

/** Whether a field is meant to follow another. One that is also assigned from elsewhere, as a play position is, is state of its own. */
function followsOnly(facts: ClassFacts, target: string, source: string): boolean {
  const { self } = facts;
  if (SNAPSHOT_NAME.test(target) || isMarkName(target)) return false;
  if (runeOf(self, target) === 'derived' || findMember(self, target)?.setter) return false;
  const derives = (body: Body): boolean =>
    body.kind === 'init' ||
    (derivationsBySource(facts.summaryOf(body)).get(source) ?? []).some((each) => each.target === target);
  return facts.writersOf(target).every((body) => {
    const { name, kind, declaration } = body;
    const writes = facts.summaryOf(body).writes.get(target);
    if (derives(body) || writes?.every(({ place }) => place.path.length > 1)) return true;
    // A helper stores what its callers give it.
    const callers = kind === 'method' && declaration && !isPublic(declaration) ? facts.readersOf(name) : [];
    return callers.length > 0 && callers.every(derives);
  });
}

/** What to repeat, if the class shows that a derivation has to hold at all times. */
function evidenceFor(facts: ClassFacts, user: Body, derivation: Derivation): Site | undefined {
  const own = siteInAccessor(derivation);
  const kept = keeperOf(facts, derivation);
  if (kept) return kept.isCall ? kept.site : own;
  // A line beside it may do the same for other fields, and be kept in step.
  const isKeptTwin = (other: Derivation): boolean => areParallel(other, derivation) && !!keeperOf(facts, other);
  if (derivationsOf(facts.summaryOf(user)).some(isKeptTwin)) return own;
  return user.kind === 'init' && isFixedByConstructor(facts, derivation) ? own : undefined;
}

/** Where some setter that changes a source works the target out again: itself, or by the call of a helper. */
const keeperOf = memoOfPair((facts: ClassFacts, { target, sources }: Derivation) => {
  const derivationBy = (summary: Summary): Derivation | undefined =>
    changesField(summary, target) ? derivationsOf(summary).find((each) => each.target === target) : undefined;
  for (const setter of bodiesOf(facts.self)) {
    const summary = setter.kind === 'set' ? facts.summaryOf(setter) : undefined;
    if (!summary || !changesField(summary, target) || !changesAnyOf(summary, sources)) continue;
    const own = derivationBy(summary);
    if (own) return { site: own, isCall: false };
    const changes = fieldChangesIn(summary.trace).filter(({ field }) => sources.has(field));
    const link = helperLinksOf(summary).find(
      ({ at, to }) => derivationBy(to) && changes.some(({ order }) => order < at.order),
    );
    if (link) return { site: siteInAccessor(link.at), isCall: true };
  }
  return undefined;
});

/** Whether two derivations differ in nothing but the own fields that they use. */
function areParallel(a: Derivation, b: Derivation): boolean {
  let budget = MAX_HOPS;
  const match = (first: Site, second: Site | undefined): boolean => {
    if (!second || budget-- <= 0) return false;
    const [x, y] = [formOf(first), formOf(second)];
    const [parts, others] = [partsOf(x), partsOf(y)];
    return roleOf(x) === roleOf(y) && parts.length === others.length && parts.every((at, i) => match(at, others[i]));
  };
  return a.parts.join() === b.parts.join() && match(a.value ?? a, b.value ?? b);
}

function roleOf(form: Form): string {
  if (form.kind === 'member') return ownerBehind(form.object) ? 'own field' : `.${form.key}`;
  // The classes of two parallel lines may differ, as `Vec3.pack` and `Vec4.pack` do.
  if (form.kind === 'name') return /^\p{Lu}/u.test(form.name) ? 'class' : form.name;
  if (form.kind === 'call') return `${form.name}()`;
  return form.kind === 'operation' ? form.operator : form.kind === 'constant' ? String(form.value) : form.kind;
}

/** As in `this.#radians = degrees * RATIO`, which nothing changes again although other code reads it. */
function isFixedByConstructor(facts: ClassFacts, { target, parts, value }: Derivation): boolean {
  const isLater = ({ kind }: Body): boolean => kind !== 'init';
  if (!value || parts.length > 0 || !isCalculated(value) || facts.writersOf(target).some(isLater)) return false;
  const readers = facts.readersOf(target).filter(isLater);
  return readers.length > 0 && !readers.some((reader) => changesField(facts.summaryOf(reader), target));
}
