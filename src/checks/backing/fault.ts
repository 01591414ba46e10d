import type { Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';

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
    | 'methodNamedSet'
    | 'misnamed'
    | 'misspeltField'
    | 'negatesField'
    | 'neverWritten'
    | 'readsWrongField'
    | 'repeatsOperand'
    | 'returnsLength'
    | 'sharesAlias'
    | 'typeOfComparison'
    | 'unknownKey'
    | 'wrongReceiver'
    | 'writesWrongField'
    | 'writesWrongKey';
  readonly node: Node;
  /** The field, key or member that the accessor uses. */
  readonly actual?: string;
  /** The one that it should use. */
  readonly expected?: string | undefined;
  /** The edit that evidently mends it: another member in an access, another string, or other text. */
  readonly mend?:
    { readonly kind: 'member' | 'string' | 'text'; readonly node: Node; readonly text: string } | undefined;
}

/** The mend that points an access at another member. */
export function pointAt(node: Node, text: string | undefined): BackingFault['mend'] {
  return text === undefined ? undefined : { kind: 'member', node, text };
}
