import { ASSERTION, UNREACHABLE_HELPER } from '../../knowledge/conventions.js';
import { contains, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { uniqueBy } from '../../memo.js';
import { accessorBetween, rootOf, nodeInAccessor, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, operandsOf, testedBy, type Event } from '../../flow/guards.js';
import { ownerOf } from '../../flow/places.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { isExhaustive } from '../../types/index.js';

/** The throws that can leave a getter, other than those that say "not supported" or "cannot happen". */
export function throwsOf(getter: Implemented<Accessor>, allowStateGuards: boolean): Event[] {
  const trace = traceOf(getter);
  const { throws } = trace;
  const always = throws.find(({ guard }) => !guard);
  const mayReturn = ownReturnsOf(trace).some(({ order }) => order < (always?.order ?? Infinity));
  if (always && !mayReturn) return [];
  const reported = throws.filter(
    (each) =>
      !accessorBetween(each.frame) &&
      !isUnreachable(each) &&
      !isPassedOnByHelper(each) &&
      !isDeepInOtherFile(each) &&
      !(allowStateGuards && testsOwnState(each)),
  );
  return uniqueBy(
    uniqueBy(reported, ({ node }) => node),
    nodeInAccessor,
  );
}

/** A helper that wraps whatever it caught is no evidence that anything is thrown on this getter's way through it. */
function isPassedOnByHelper({ guard, frame }: Event): boolean {
  return frame.call !== undefined && guard?.frame === frame && guard.branch.fork.type === 'CatchClause';
}

/**
 * As in `hexlify(this.#bytes)`, whose own helpers refuse what is no byte array. A shared utility checks for all of its
 * callers, which is no evidence against this one. An assertion is, however it comes to throw.
 */
function isDeepInOtherFile({ frame }: Event): boolean {
  const { source } = rootOf(frame);
  let entry = frame;
  while (entry.call && entry.call.frame.source !== source) entry = entry.call.frame;
  if (entry === frame) return false;
  const call = entry.call?.node;
  return call?.type !== 'CallExpression' || !ASSERTION.test(source.code.getText(call.callee));
}

function isUnreachable(event: Event): boolean {
  for (let at: Site | undefined = event; at; at = at.frame.call) {
    const { source } = at.frame;
    const statement = statementAround(at.node);
    const { parent } = statement;
    const holder = parent?.type === 'BlockStatement' && parent.parent.type === 'SwitchCase' ? parent.parent : parent;
    const previous =
      parent?.type === 'BlockStatement'
        ? parent.body[parent.body.findIndex((each) => each === statement) - 1]
        : undefined;
    const isDefault = holder?.type === 'SwitchCase' && !holder.test;
    const follows = previous?.type === 'SwitchStatement' && previous.cases.every(({ test }) => test);
    const claimsNever =
      at !== event && at.node.type === 'CallExpression' && UNREACHABLE_HELPER.test(source.code.getText(at.node.callee));
    if (
      claimsNever ||
      ((isDefault || follows) && /(:|satisfies|as)\s*never\b/.test(source.code.getText(isDefault ? holder : statement)))
    )
      return true;
    if (isDefault && isExhaustive(source, holder.parent) !== false) return true;
    if (follows && isExhaustive(source, previous) === true) return true;
  }
  return false;
}

function statementAround(node: Node): Node {
  while (node.parent && !node.type.endsWith('Statement')) node = node.parent;
  return node;
}

/** Whether the nearest test before a throw looks at the object's own state, and not at something worked out from it. */
function testsOwnState(event: Event): boolean {
  const guard = guardsOf(event).find(({ branch }) => !branch.isWeak);
  const conditions = guard ? conditionsOf(guard) : [];
  return conditions.some((condition) => {
    const { places, calls } = testedBy(condition);
    const isInTest = (call: Site): boolean => operandsOf(condition).some(({ node }) => contains(node, call.node));
    return places.some(ownerOf) && calls.every(isInTest);
  });
}
