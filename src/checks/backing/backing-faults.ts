// Accessors that do not store or return the state that their name stands for. A pair has one cause, so the first wins.
import { overlaps } from '../../flow/places.js';
import { readsDerived, storageOf, storesOf } from '../../flow/backing.js';
import { memo } from '../../memo.js';
import { isImplemented } from '../../model/file.js';
import type { Member } from '../../model/members.js';
import { copiesOpposite, copiesSibling } from '../syntax/copied-bodies.js';
import { dropsValue } from './dropped-values.js';
import type { BackingFault, Half } from './fault.js';
import { isMisnamed } from './misnamed.js';
import { writesWrongKey } from './keys.js';
import { comparesWrongField, readsWrongField, returnsAnothersField, writesWrongField } from './named-fields.js';
import { assignsItself, readsItself } from './recursion.js';
import { breaksRoundTrip, type PairFaults } from './round-trip.js';
import { wrongResultOf } from './wrong-results.js';

export { isAnothersField } from './named-fields.js';

export function getterFaultOf(getter: Half): BackingFault | undefined {
  return faultsOf(getter.member).get;
}

export function setterFaultOf(setter: Half): BackingFault | undefined {
  return faultsOf(setter.member).set;
}

const faultsOf = memo(({ getter, setter }: Member): PairFaults => {
  const get = isImplemented(getter) ? ownFaultOfGetter(getter) : undefined;
  const set = isImplemented(setter) ? ownFaultOfSetter(setter) : undefined;
  return get || set || !isImplemented(getter) || !isImplemented(setter) ? { get, set } : faultOfPair(getter, setter);
});

function ownFaultOfGetter(getter: Half): BackingFault | undefined {
  return (
    readsItself(getter) ??
    readsWrongField(getter) ??
    returnsAnothersField(getter) ??
    wrongResultOf(getter) ??
    copiesOpposite(getter)
  );
}

function ownFaultOfSetter(setter: Half): BackingFault | undefined {
  return (
    assignsItself(setter) ??
    writesWrongField(setter) ??
    comparesWrongField(setter) ??
    writesWrongKey(setter) ??
    isMisnamed(setter) ??
    dropsValue(setter)
  );
}

function faultOfPair(getter: Half, setter: Half): PairFaults {
  // Most pairs store just where they read.
  const homes = storageOf(getter.member);
  if (storesOf(setter).some(({ place }) => homes.some((home) => overlaps(home, place)))) return {};
  if (readsDerived(getter.member)) return {};
  const broken = breaksRoundTrip(getter, setter);
  if (broken) return broken;
  const set = copiesSibling(setter);
  return set ? { set } : { get: copiesSibling(getter) };
}
