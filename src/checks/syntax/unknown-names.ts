// Names in an accessor that nothing defines, beside one that was evidently meant. Code out of sight may define a name, so
// a fault is doubtful unless the other name is incomplete too.
import type { TSESTree } from '@typescript-eslint/utils';
import { formOf, type Form } from '../../flow/forms.js';
import { frameAround, frameOf, type Frame, type Site } from '../../flow/frames.js';
import { framesOwnedBy } from '../../flow/sites/own-code.js';
import { factsOf } from '../../flow/class-facts.js';
import { fillsItselfByKey, type FieldUses } from '../../flow/fields/field-uses.js';
import { lowered } from '../../flow/effects.js';
import { ANY } from '../../flow/places.js';
import { memo } from '../../memo.js';
import { isWriteTarget, lastName, literalKey, walk, withWrappers, type Node } from '../../model/ast.js';
import { descendantsOf, findMember, lineageOf } from '../../model/hierarchy.js';
import type { Owner } from '../../model/members.js';
import { accessesOf, occurrencesIn } from '../../model/occurrences.js';
import { mayBePatched, seesAllBodies } from '../../model/openness.js';
import { definitionOf, isTypeScript, type Source } from '../../model/source.js';
import { isNearMiss, lettersOf, mayBeNear } from '../../model/spelling.js';
import { pointAt, type BackingFault, type Half } from '../backing/fault.js';
import { mentions } from '../backing/names.js';

/** `object.name`, or the `name` of `const { name } = object`. */
interface Access extends Site {
  readonly object: Site;
  readonly name: string;
}

export function unknownNamesIn(accessor: Half): BackingFault | undefined {
  const { owner } = accessor.member;
  if (frameOf(accessor).self !== owner) return undefined;
  for (const at of framesOwnedBy(accessor).flatMap(namedAccessesIn)) {
    const object = formOf(at.object);
    if (isThis(object) && (object.frame.self !== owner || findMember(owner, at.name))) continue;
    const fault = isThis(object)
      ? (misspeltField(accessor, at) ?? wrongReceiver(accessor, at))
      : object.kind === 'member' && unknownKey(accessor, at, object.key);
    if (fault) return fault;
  }
  return undefined;
}

function namedAccessesIn(frame: Frame): Access[] {
  const { reads, steps } = lowered(frame.source, frame.fn);
  const written = steps.flatMap(({ action }) =>
    action.kind === 'write' && action.target.type === 'MemberExpression'
      ? { node: action.target, object: action.target.object }
      : [],
  );
  return [...written, ...reads].flatMap(({ node, object }) => {
    const name = node.computed ? undefined : lastName(node.type === 'Property' ? node.key : node);
    return name ? { node, frame, name, object: { node: object, frame } } : [];
  });
}

function isThis(form: Form): boolean {
  return form.kind === 'name' && form.name === 'this';
}

/** The object of an access anywhere in the accessor's file. */
function objectOf({ object }: TSESTree.MemberExpression, accessor: Half): Form {
  const { source } = accessor.member.owner;
  const node = definitionOf(source, object);
  return formOf({ node, frame: frameAround(source, node) ?? frameOf(accessor) });
}

function usesOfName(accessor: Half, name: string): FieldUses {
  const { owner } = accessor.member;
  return factsOf(owner).usesOf({ root: owner, path: [name] }, accessor);
}

const namesIn = memo((source: Source): { name: string; letters: number }[] => {
  const { accesses, bindings } = occurrencesIn(source);
  const own = [...accesses.all()]
    .filter(([, all]) => all.some(({ object }) => definitionOf(source, object).type === 'ThisExpression'))
    .map(([name]) => name);
  return [...new Set([...own, ...bindings.all().keys()])].map((name) => ({ name, letters: lettersOf(name) }));
});

/** Shorter names lie close to each other by chance. */
const MIN_LENGTH = 5;

/** A field that is only written, beside a near spelling that is only read; or the other way round. */
function misspeltField(accessor: Half, at: Access): BackingFault | undefined {
  const { node, name } = at;
  const { owner } = accessor.member;
  const { source } = owner;
  // The compiler finds these in TypeScript.
  if (name.length < MIN_LENGTH || isTypeScript(source)) return undefined;
  const isWrite = isWriteTarget(node);
  if (accessesOf(source, name).some((access) => isWriteTarget(access) !== isWrite)) return undefined;
  const letters = lettersOf(name);
  const near = namesIn(source).filter((each) => mayBeNear(each.letters, letters) && isTypo(name, each.name));
  if (near.length === 0) return undefined;
  const own = usesOfName(accessor, name);
  if ((isWrite ? own.reads : own.writes).length > 0 || occurrencesIn(source).strings.has(name)) return undefined;
  // A field that is only read may be filled from a table of keys.
  if (!isWrite && own.isWrittenByKey) return undefined;
  // Or it is a member of a base class that is out of sight, unless it is spelt as private.
  if (!isWrite && !/^[#_]|_$/.test(name) && !seesAllBodies(owner)) return undefined;
  for (const { name: expected } of near) {
    const { reads, writes, initial } = usesOfName(accessor, expected);
    const member = findMember(owner, expected);
    if (member && !member.field) continue;
    const isWritten = writes.length > 0 || initial !== undefined;
    const isOtherHalf = isWrite ? reads.length > 0 && writes.length === 0 : isWritten && reads.length === 0;
    // Where the near name is in full use, this one must be a single slip in a class that hides nothing.
    const isSlip = isWritten && reads.length > 0 && own.reads.length + own.writes.length === 1;
    if (isOtherHalf || (isSlip && isSelfContained(owner))) {
      const mend = pointAt(at, expected);
      return { kind: 'misspeltField', at, actual: name, expected, mend, isDoubtful: !isOtherHalf };
    }
  }
  return undefined;
}

/** `_size` and `size`, `item` and `items`, or `mode` and `modeId` differ on purpose. */
function isTypo(a: string, b: string): boolean {
  if (!isNearMiss(a, b)) return false;
  const [short = '', long = ''] = [a, b]
    .map((name) => name.replace(/^[_$]+|[_$]+$/g, ''))
    .sort((x, y) => x.length - y.length);
  const isInflected = long.startsWith(short) && /^(e?[sdr]|\d*)$/.test(long.slice(short.length));
  return !isInflected && !(long.length > short.length && mentions(long, short));
}

/** Whether all members of a class are declared by it and its bases. */
const isSelfContained = memo((owner: Owner): boolean => {
  if (owner.kind !== 'class' || !seesAllBodies(owner) || fillsItselfByKey(owner)) return false;
  return !lineageOf(owner).owners.some(mayBePatched);
});

/** As in `this.permissionsFor(user)`, where the rest of the class says `this.channel.permissionsFor(user)`. */
function wrongReceiver(accessor: Half, at: Access): BackingFault | undefined {
  const { node, name } = at;
  const { owner } = accessor.member;
  const { source } = owner;
  const { parent } = node;
  if (parent?.type !== 'CallExpression' || parent.callee !== node || parent.optional || isTypeScript(source))
    return undefined;
  if (name in Object.prototype) return undefined;
  const [others, holders] = [[] as Node[], [] as string[]];
  for (const access of accessesOf(source, name)) {
    const object = objectOf(access, accessor);
    if (isThis(object) || isWriteTarget(access)) others.push(access);
    else if (object.kind === 'member' && object.key !== ANY && isThis(formOf(object.object))) holders.push(object.key);
  }
  // A name that the class calls more than once is a subclass's to define.
  if (others.length > 1 || !holders[0] || !isSelfContained(owner) || usesOfName(accessor, name).writes.length > 0)
    return undefined;
  // Compiling drops an abstract method.
  if (descendantsOf(owner).some(({ members }) => members.has(name))) return undefined;
  const expected = `this.${holders[0]}`;
  return {
    kind: 'wrongReceiver',
    at,
    actual: name,
    expected,
    mend: { kind: 'text', at: at.object, text: expected },
    isDoubtful: true,
  };
}

interface Literal {
  readonly keys: string[];
  /** The field that it is assigned to, if that shows. */
  readonly field: string | undefined;
}

/** The object literals in a constructor. */
const literalsOf = memo(({ init, source }: Owner): Literal[] => {
  const literals: Literal[] = [];
  if (!init) return literals;
  walk(init.body, source.code.visitorKeys, (node) => {
    if (node.type !== 'ObjectExpression') return;
    const keys = node.properties.map((each) =>
      each.type === 'Property' ? literalKey(each.key, each.computed) : undefined,
    );
    // As in `this.frame = options.frame ?? { … }`.
    const { parent } = /^(Logical|Conditional)Expression$/.test(node.parent.type) ? node.parent : node;
    const target = parent?.type === 'AssignmentExpression' ? parent.left : undefined;
    const field = target?.type === 'MemberExpression' ? lastName(target) : undefined;
    if (keys.every((key) => key !== undefined)) literals.push({ keys, field });
  });
  return literals;
});

/** As in `this.uniforms.scale`, where the constructor declares `uScale` among the keys that other code uses there. */
function unknownKey(accessor: Half, at: Access, holder: string): BackingFault | undefined {
  const { node, name: key } = at;
  const { owner } = accessor.member;
  const { source } = owner;
  // What the constructor puts into another field says nothing of this one's keys.
  const literals = (holder === ANY ? [] : literalsOf(owner))
    .filter(({ field }) => field === undefined || field === holder)
    .map(({ keys }) => keys);
  if (literals.length === 0) return undefined;
  const isMeant = (each: string): boolean =>
    // One letter is weak evidence, unless the key is a property's own name, as `matrix` is for `m`.
    (each === key[0] && owner.members.has(key)) ||
    each.slice(1) === key.charAt(0).toUpperCase() + key.slice(1) ||
    // As in `this.parent.offset`: a name that the class has is spelt right, and the holder may be one of its kind.
    (key.length >= MIN_LENGTH && isTypo(key, each) && !findMember(owner, key));
  const isOnHolder = (access: TSESTree.MemberExpression): boolean => {
    const object = objectOf(access, accessor);
    return (object.kind === 'member' ? object.key : lastName(object.node)) === holder;
  };
  const isUsed = (name: string): boolean => accessesOf(source, name).some(isOnHolder);
  const declared = literals.filter((keys) => keys.some(isMeant) && keys.some(isUsed));
  const expected = declared.some((keys) => keys.includes(key)) ? undefined : declared[0]?.find(isMeant);
  const { parent } = withWrappers(node);
  const isCalled = parent?.type === 'CallExpression' && parent.callee === withWrappers(node);
  if (!expected || isCalled || accessesOf(source, key).some((access) => isOnHolder(access) && isWriteTarget(access)))
    return undefined;
  return { kind: 'unknownKey', at, actual: key, expected, mend: pointAt(at, expected), isDoubtful: true };
}
