// Halves of a pair that a slip in a name keeps apart.
import { ownWritesOf, readersOf, resultsOf, storesOf } from '../../flow/backing.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { accessorBetween } from '../../flow/frames.js';
import { isExact, samePlace } from '../../flow/places.js';
import { isPlace } from '../../flow/values.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { isImplemented } from '../../model/file.js';
import { isNearMiss } from '../../model/spelling.js';
import { isPublic } from '../../model/visibility.js';
import type { BackingFault, Half } from './fault.js';
import { bareName, wordsIn } from './names.js';

/** A setter without a getter that stores just what a getter without a setter returns. */
export function isMisnamed(setter: Half): BackingFault | undefined {
  const { member } = setter;
  const { owner } = member;
  if (member.getter || !isPublic(setter) || isOrWasDecorated(member)) return undefined;
  const [store] = storesOf(setter);
  const isPlain = store?.how === 'assign' && isGivenValue(store.value);
  if (!isPlain || !isExact(store.place)) return undefined;
  const readers = [...readersOf(owner, [store.place])].filter((reader) => {
    const results = isImplemented(reader.getter) ? resultsOf(reader.getter) : [];
    return (
      results.length > 0 &&
      results.every((value) => isPlace(value) && samePlace(value, store.place) && !accessorBetween(value.frame))
    );
  });
  const [reader] = readers;
  if (!reader?.getter || readers.some((each) => each.setter) || reader.owner !== owner || !isPublic(reader.getter))
    return undefined;
  if (ownWritesOf(setter).length > 1) return undefined;
  // `isReady` beside `ready` is a choice of words.
  if (bareName(reader.name) === bareName(member.name) && /^(is|has)\p{Lu}/u.test(reader.name)) return undefined;
  // So is `get getSize` beside `set setSize`.
  if (/^set\p{Lu}/u.test(member.name) && /^get\p{Lu}/u.test(reader.name)) return undefined;
  // A slip leaves the names alike. Unrelated ones may be a way in and a way out.
  const isAlike =
    isNearMiss(bareName(member.name), bareName(reader.name)) ||
    bareName(member.name) === bareName(reader.name) ||
    wordsIn(member.name).some((word) => wordsIn(reader.name).includes(word));
  return { kind: 'misnamed', at: setter, actual: reader.name, isDoubtful: !isAlike };
}
