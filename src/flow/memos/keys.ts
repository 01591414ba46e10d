// The own field that says when a memo's work is due: a flag, an empty slot or a version.
import { FRESH_FLAG } from '../../knowledge/staleness.js';
import { formOf } from '../forms.js';
import { conditionsOf, testedBy, type Condition } from '../guards.js';
import { fieldAt, type Place } from '../places.js';
import { placeRead } from '../stores.js';
import { ownReturnsOf } from '../trace.js';
import { constantOf, isPlace, valuesOf } from '../values.js';
import { buildsOnItself, type Write } from '../writes.js';
import type { Memo } from './index.js';
import { isFlagName, isVersionName } from './names.js';
import { truthOf } from './tests.js';

export interface MemoKey {
  readonly kind: 'flag' | 'slot' | 'version';
  /** For a slot, the cache itself. */
  readonly key: string;
  /** Whether the key is truthy while the work is due, where it is tested for just that. */
  readonly dueWhen: boolean | undefined;
  /** The write that fills a slot. */
  readonly fill?: Write;
}

export function keysOfMemo(memo: Memo): MemoKey[] {
  return conditionsOf(memo.guard).flatMap((condition) => keyIn(condition, memo) ?? []);
}

function keyIn(condition: Condition, { trace, writes }: Memo): MemoKey | undefined {
  const { kind, holds, left, right } = condition;
  const { self } = trace.root;
  const wholeField = (place: Place | undefined): string | undefined =>
    place?.path.length === 1 ? fieldAt(place, self) : undefined;
  const writeTo = (field: string): Write | undefined => writes.findLast(({ place }) => wholeField(place) === field);
  const tested = (): string[] => testedBy(condition).places.flatMap((place) => fieldAt(place, self) ?? []);
  const compared = right && constantOf(right);

  if (kind === 'equal' && !holds && !compared) {
    const fields = tested();
    const key = fields.find((field) => isVersionName(field) && !writeTo(field));
    return key !== undefined && fields.some(writeTo) ? { kind: 'version', key, dueWhen: undefined } : undefined;
  }
  const dueWhen = kind === 'truthy' ? holds : holds === Boolean(compared?.value);
  const key = wholeField(placeRead(left));
  if (key === undefined || kind === 'ordered') {
    // As in `this.#dirtyBits & BOUNDS`.
    const isMask = (field: string, write = writeTo(field)): boolean =>
      !!write && (isFlagName(field) || clearsBits(write));
    const bits = dueWhen ? tested().find((field) => isMask(field)) : undefined;
    return bits === undefined ? undefined : { kind: 'flag', key: bits, dueWhen: undefined };
  }
  if (kind === 'equal' && !compared) return undefined;
  const write = writeTo(key);
  const stored = write?.value && constantOf(write.value);
  // A flag is a boolean that the work turns over. Where other code does that, only its name shows it.
  const isTurnedOver = stored?.value === !dueWhen;
  if (isTurnedOver || (isFlagName(key) && dueWhen !== FRESH_FLAG.test(key))) return { kind: 'flag', key, dueWhen };
  if (holds === (kind === 'truthy') || write?.how !== 'assign' || stored) return undefined;
  const results = ownReturnsOf(trace).flatMap(({ value }) => (value ? valuesOf(value) : []));
  const isReturned = results.some((each) =>
    isPlace(each) ? fieldAt(each, self) === key : each.node === write.value?.node,
  );
  return isReturned ? { kind: 'slot', key, dueWhen: false, fill: write } : undefined;
}

/** As in `bits &= ~BOUNDS` or `bits = bits & ~BOUNDS`. */
function clearsBits(write: Write): boolean {
  const form = write.how === 'assign' && write.value ? formOf(write.value) : undefined;
  return write.operation === '&=' || (form?.kind === 'operation' && form.operator === '&' && buildsOnItself(write));
}

/** Whether a write leaves a key truthy, where that is known. `-1` stands for nothing. */
export function truthGivenBy({ how, value }: Write): boolean | undefined {
  return how === 'delete' ? false : how === 'assign' ? truthOf(value) : undefined;
}
