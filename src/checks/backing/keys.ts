// Pairs that keep their value under a key, and disagree about it.
import { keyedCallsOf, readsState, type KeyedCall } from '../../flow/backing.js';
import { traceOf } from '../../flow/trace.js';
import { isImplemented } from '../../model/file.js';
import { isNearMiss } from '../../model/spelling.js';
import type { BackingFault, Half } from './fault.js';
import { isPartOf } from '../../flow/sites/routes.js';

export function writesWrongKey(setter: Half): BackingFault | undefined {
  const { getter, name } = setter.member;
  const written = keyedCallsOf(setter);
  const [write] = written;
  if (!write || !isImplemented(getter)) return undefined;
  const read = keyedCallsOf(getter).filter(({ store }) => store === write.store);
  const [expected] = read;
  if (!expected || read.some((one) => written.some((other) => mayBeOneKey(one, other)))) return undefined;
  const { writes, notifications } = traceOf(setter);
  const others = writes.filter((each) => !isPartOf(write, each)).map(({ place }) => place);
  if (readsState(setter.member, others)) return undefined;
  // A slip in a notifier's name belongs to the rule for those names.
  const isNotified = notifications.some((each) => isPartOf(write, each));
  if (isNotified && (isNearMiss(write.key, name) || (write.key !== name && isNearMiss(write.key, expected.key))))
    return undefined;
  // When the setter's key is the property's name, it is the getter that is wrong.
  const canRespell = write.isText && write.key !== name;
  const mend = canRespell ? ({ kind: 'string', at: write, text: expected.key } as const) : undefined;
  return { kind: 'writesWrongKey', at: write, actual: write.key, expected: expected.key, mend };
}

function mayBeOneKey(a: KeyedCall, b: KeyedCall): boolean {
  // A constant whose value is not known may hold the other's text.
  if (a.key === b.key || a.isText !== b.isText) return true;
  // Headers and attributes ignore case, as in `get('etag')` and `set('ETag', v)`. A map or a notifier's store does not.
  return a.key.toLowerCase() === b.key.toLowerCase() && !a.isExact;
}
