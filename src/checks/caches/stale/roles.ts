// What a function or a value is for, as far as several of these checks ask.
import type { Body } from '../../../flow/class-facts.js';
import { dependenciesOf } from '../../../flow/dependencies.js';
import { callAt, formOf } from '../../../flow/forms.js';
import type { Site } from '../../../flow/frames.js';
import { ownerBehind, valuesOf } from '../../../flow/values.js';
import { FACTORY_NAME, LIFE_CYCLE_METHOD } from '../../../knowledge/staleness.js';

/** Whether a function may change the object while it is in use. */
export function isInUse({ kind, name }: Body): boolean {
  return kind === 'set' || (kind === 'method' && !LIFE_CYCLE_METHOD.test(name));
}

/** Whether a value is worked out by operators and plain functions, rather than made, looked up or copied. */
export function isCalculated(value: Site): boolean {
  const results = valuesOf(value);
  if (results.some((each) => each.kind === 'function' || formOf(each).kind === 'object')) return false;
  const isWorkedOut = results.some(({ kind }) => kind !== 'place' && kind !== 'constant');
  return isWorkedOut && dependenciesOf(value).calls.every(isPlainCall);
}

function isPlainCall(site: Site): boolean {
  const call = callAt(site);
  return !!call && !call.isNew && !FACTORY_NAME.test(call.name) && !(call.receiver && ownerBehind(call.receiver));
}
