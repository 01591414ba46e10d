import type { Site } from '../../flow/frames.js';
import type { Place } from '../../flow/places.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor, Declaration } from '../../model/members.js';
import { labelOf } from './names.js';
import { showsInAccessor } from '../../flow/sites/routes.js';

/** A getter or a setter that has a body. */
export type Half = Implemented<Accessor>;

/** Why an accessor does not keep or give the value that its name stands for. */
export interface BackingFault {
  readonly kind:
    | 'callsItself'
    | 'comparesWrongField'
    | 'copiesSibling'
    | 'copiesFirstOnly'
    | 'deadFallback'
    | 'differentFields'
    | 'dropsValue'
    | 'getsInsteadOfSets'
    | 'ignoresValue'
    | 'methodNamedSet'
    | 'misnamed'
    | 'misspeltField'
    | 'negatesField'
    | 'neverWritten'
    | 'readsWrongField'
    | 'repeatsOperand'
    | 'returnsLength'
    | 'sharesAlias'
    | 'unknownKey'
    | 'wrongReceiver'
    | 'writesWrongField'
    | 'writesWrongKey';
  readonly at: Site | Declaration;
  /** The field, key or member that the accessor uses. */
  readonly actual?: string;
  /** The one that it should use. */
  readonly expected?: string | undefined;
  /** The form is often meant or harmless. */
  readonly isDoubtful?: boolean;
  /** The edit that evidently mends it: another member in an access, another string, or other text. */
  readonly mend?:
    { readonly kind: 'member' | 'string' | 'text'; readonly at: Site; readonly text: string | Site } | undefined;
}

/** The mend that points an access at another member. */
export function pointAt(at: Site, text: string | undefined): BackingFault['mend'] {
  return text === undefined ? undefined : { kind: 'member', at, text };
}

/** The use of one place where another is meant. */
export function mixUp(kind: BackingFault['kind'], wrong: Site & Place, right: Place): BackingFault {
  const key = right.path.at(-1);
  // Through a helper or another accessor, the access that shows is not the one to change.
  const isSpeltOut = wrong.root === right.root && key !== wrong.path.at(-1) && showsInAccessor(wrong);
  const mend = pointAt(wrong, isSpeltOut ? key : undefined);
  return { kind, at: wrong, actual: labelOf(wrong), expected: labelOf(right), mend };
}
