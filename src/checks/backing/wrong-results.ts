// Results that cannot be what the author of a getter meant.
import { factsOf } from '../../flow/class-facts.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { formOf, typeAt, type Form } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { writesTo } from '../../flow/helpers.js';
import { soleResultOf } from '../../flow/sites/own-code.js';
import { ownerOf } from '../../flow/places.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf } from '../../flow/trace.js';
import { constantOf, ownerBehind } from '../../flow/values.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { BackingFault, Half } from './fault.js';
import { bareName, wordsIn } from './names.js';

export function wrongResultOf(getter: Half): BackingFault | undefined {
  const value = soleResultOf(traceOf(getter));
  if (!value) return undefined;
  const result = formOf(value);
  return negatesField(getter, result) ?? returnsLength(getter, result) ?? deadFallback(getter, result);
}

function ownFieldAt(site: Site | undefined): string | undefined {
  const form = site && formOf(site);
  return form?.kind === 'member' && ownerBehind(form.object) ? form.key : undefined;
}

/** The operands of one of some operators. */
function operandsAt(site: Site | undefined, ...operators: string[]): readonly Site[] {
  const form = site && formOf(site);
  return form?.kind === 'operation' && operators.includes(form.operator) ? form.operands : [];
}

/** As in `get isDisposed() { return !this._disposed; }`. */
function negatesField({ member }: Half, result: Form): BackingFault | undefined {
  const [operand] = operandsAt(result, '!');
  const field = ownFieldAt(operand);
  if (!operand || field === undefined || bareName(field) !== bareName(member.name)) return undefined;
  const { setter, owner } = member;
  const writes = isImplemented(setter) ? writesTo(summaryOf(setter), { root: owner, path: [field] }) : [];
  if (writes.some(({ value }) => value && mayNegate(value))) return undefined;
  // The getter's readers have often grown used to the wrong name.
  const mend = { kind: 'text', at: result, text: operand } as const;
  return { kind: 'negatesField', at: result, actual: field, mend, isDoubtful: true };
}

/** A setter that negates too brings the value back. */
function mayNegate(value: Site): boolean {
  const [twice] = operandsAt(operandsAt(value, '!')[0], '!');
  if (twice) return mayNegate(twice);
  const form = formOf(value);
  return form.kind === 'constant' || (form.kind === 'operation' && !/^(\|\||&&|\?\?)$/.test(form.operator));
}

/** As in `get edits() { return this._edits.slice().unshift(this); }`. */
function returnsLength({ member }: Half, result: Form): BackingFault | undefined {
  if (result.kind !== 'call' || !result.receiver || !/^(push|unshift)$/.test(result.name)) return undefined;
  // Adding to a stored list is a side effect, and a persistent list returns its successor.
  const list = formOf(result.receiver);
  const isCopy =
    list.kind === 'array' || (list.kind === 'call' && (list.name === 'slice' || typeAt(list).kind === 'array'));
  const wantsNumber = wordsIn(member.name).some((word) => /^(length|count|size)$/.test(word));
  return isCopy && !wantsNumber ? { kind: 'returnsLength', at: result, actual: result.name } : undefined;
}

/** As in `return this.#size || this.defaults.size`, where `#size` starts truthy and stays so. */
function deadFallback(getter: Half, result: Form): BackingFault | undefined {
  const { owner } = getter.member;
  let chain: Site = result;
  for (
    let left: Site | undefined = chain;
    operandsAt(left, '||', '??').length > 0;
    [left] = operandsAt(left, '||', '??')
  )
    chain = left as Site;
  const [first, fallback] = operandsAt(chain, '||', '??');
  const member = owner.members.get(ownFieldAt(first) ?? '');
  if (!fallback || !member?.field || findMember(owner, member.name) !== member || member.field.kind === 'parameter')
    return undefined;
  // A constant after the field is mere caution.
  if (!dependenciesOf(fallback).places.some(ownerOf) || isOrWasDecorated(member)) return undefined;
  const isNullishTest = operandsAt(chain, '??').length > 0;
  const passes = (value: Site | undefined): boolean => {
    const last = operandsAt(value, '||', isNullishTest ? '??' : '||')[1] ?? value;
    const constant = last && constantOf(last)?.value;
    return isNullishTest ? (constant ?? null) !== null : Boolean(constant);
  };
  const place = { root: owner, path: [member.name] };
  const { initial, writes, isClosed, isWrittenByKey } = factsOf(owner).usesOf(place, getter);
  const staysSo = isClosed && !isWrittenByKey && writes.every(({ value }) => passes(value));
  return initial && passes(initial) && staysSo ? { kind: 'deadFallback', at: initial, actual: member.name } : undefined;
}
