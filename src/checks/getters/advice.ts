import type { Accessor } from '../../model/members.js';
import { isComputed } from '../../model/memoizing.js';
import { isBoundByTemplate } from '../shape/bindings.js';

/** The end of a message that offers a method instead. That is no help where a template or a framework needs a getter. */
export function orMethod(getter: Accessor): string {
  return isComputed(getter) || isBoundByTemplate(getter) ? '' : `, or make \`${getter.member.name}\` a method`;
}
