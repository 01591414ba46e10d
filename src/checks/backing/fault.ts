import { nodeInAccessor, type Site } from '../../flow/frames.js';
import type { Place } from '../../flow/places.js';
import type { Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { labelOf } from './names.js';

export type Routine = Implemented<Accessor>;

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
  readonly node: Node;
  /** The field, key or member that the accessor uses. */
  readonly actual?: string;
  /** The one that it should use. */
  readonly expected?: string | undefined;
  /** The form is often meant or harmless. */
  readonly isDoubtful?: boolean;
  /** The edit that evidently mends it: another member in an access, another string, or other text. */
  readonly mend?:
    { readonly kind: 'member' | 'string' | 'text'; readonly node: Node; readonly text: string } | undefined;
}

/** The mend that points an access at another member. */
export function pointAt(node: Node, text: string | undefined): BackingFault['mend'] {
  return text === undefined ? undefined : { kind: 'member', node, text };
}

/** The use of one place where another is meant. */
export function mixUp(kind: BackingFault['kind'], wrong: Site & Place, right: Place): BackingFault {
  const node = nodeInAccessor(wrong);
  const key = right.path.at(-1);
  // Through a helper or another accessor, the access that shows is not the one to change.
  const isSpeltOut = wrong.root === right.root && key !== wrong.path.at(-1) && node === wrong.node;
  return {
    kind,
    node,
    actual: labelOf(wrong),
    expected: labelOf(right),
    mend: pointAt(node, isSpeltOut ? key : undefined),
  };
}
