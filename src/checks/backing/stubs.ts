// Setters that are not meant to keep their value.
import { usesInput } from '../../flow/dependencies.js';
import { callAt } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { setterParameterOf, type SetterParameter } from '../../flow/sites/parameter.js';
import { ownReadsIn } from '../../flow/reads.js';
import { traceOf, type Call, type Trace } from '../../flow/trace.js';
import { writtenTextOf } from '../../flow/sites/expressions.js';
import type { Half } from './fault.js';

const COMPLAINT = /warn|error|deprecat|^throw|(not|un)_?(implemented|supported)/i;
export const ONLY_ASSERTS = /assert|invariant/i;

/** A setter's parameter, unless an underscore says that the value is ignored on purpose. */
export function wantedValueOf(setter: Half): SetterParameter | undefined {
  const parameter = setterParameterOf(setter);
  return parameter?.name.startsWith('_') ? undefined : parameter;
}

/** A setter that is empty, refuses, or only checks or complains. */
export function isStub(setter: Half): boolean {
  const trace = traceOf(setter);
  const { writes, calls, throws, notifications } = trace;
  const complains = (call: Call): boolean => isOwn(call) && COMPLAINT.test(call.name) && !callAt(call)?.isNew;
  if (throws.some(({ guard }) => !guard) || calls.some(complains) || onlySaysSomething(trace)) return true;
  if (writes.length + notifications.length > 0) return false;
  if (throws.length > 0 || calls.some(({ name }) => COMPLAINT.test(name) || ONLY_ASSERTS.test(name))) return true;
  return calls.length + ownReadsIn(trace).length === 0 && !setterParameterOf(setter)?.isAssigned;
}

function isOwn({ frame }: Site): boolean {
  return frame.depth === 0;
}

/** As in `set layout(value) { hint(this, 'It is read-only'); }`, whatever the helper is called. */
function onlySaysSomething({ writes, calls, notifications }: Trace): boolean {
  const isSentence = (argument: Site): boolean => /\w \w+ \w/.test(writtenTextOf(argument) ?? '');
  const events = [...writes, ...calls, ...notifications].filter(isOwn);
  return events.length > 0 && events.every((event) => callAt(event)?.args.some(isSentence) && !usesInput(event));
}
