import { isWriteTarget, unwrap, type Node } from '../model/ast.js';
import { classNamed, ownerAt } from '../model/file.js';
import { descendantsOf, lineageOf } from '../model/hierarchy.js';
import type { Owner } from '../model/members.js';
import { append, memo } from '../memo.js';
import { prototypeHolder } from '../model/objects.js';
import { dynamicWritesIn, occurrencesIn } from '../model/occurrences.js';
import { hasUnseenProperties, reactiveProperties } from '../model/reactive.js';
import { isTypeScript, textOf, variableNamed, type Source } from '../model/source.js';
import { compilerNode, compilerOf } from './compiler.js';
import { isWhollyKnown } from './inheritance.js';

/** The names that an object's members have. */
export interface MemberNames {
  readonly names: ReadonlySet<string>;
  /** Whether it can have no others. */
  readonly isComplete: boolean;
}

export const memberNamesOf = memo((owner: Owner): MemberNames => {
  const { source } = owner;
  const { owners, isComplete } = lineageOf(owner);
  // A base class may announce what its subclasses declare.
  const family = [...owners, ...descendantsOf(owner)];
  const names = new Set(
    family.flatMap((each) => [
      ...each.members.keys(),
      ...reactiveProperties(each).keys(),
      ...(assignedByOwner(each.source).get(each) ?? []),
    ]),
  );
  const compiler = compilerOf(source);
  const target = compiler && owner.class && !owner.isStatic ? compilerNode(source, owner.node) : undefined;
  const type = target && compiler?.checker.getTypeAtLocation(target);
  const instance = type?.getConstructSignatures()[0]?.getReturnType() ?? type;
  for (const { name } of instance?.getProperties() ?? []) names.add(name);
  const isKnown =
    compiler && instance ? isWhollyKnown(compiler, instance) : isComplete && !owners.some(isMergedWithInterface);
  return { names, isComplete: isKnown && !owners.some(isOpenEnded) && !hasUnseenProperties(owner) };
});

/** The checker's list of a value's members. */
export function namesOfValue(source: Source, expression: Node): MemberNames | undefined {
  const compiler = compilerOf(source);
  const target = compilerNode(source, expression);
  const type = target && compiler?.checker.getTypeAtLocation(target).getNonNullableType();
  if (!compiler || !type || !((type.getSymbol()?.flags ?? 0) & compiler.ts.SymbolFlags.Class)) return undefined;
  const declaration = type.symbol.valueDeclaration;
  const isAbstract =
    declaration && compiler.ts.getCombinedModifierFlags(declaration) & compiler.ts.ModifierFlags.Abstract;
  return {
    names: new Set(type.getProperties().map(({ name }) => name)),
    isComplete: !isAbstract && isWhollyKnown(compiler, type),
  };
}

/** The names that each owner's code assigns on `this`, which JavaScript need not declare. */
const assignedByOwner = memo((source: Source): Map<Owner, string[]> => {
  const result = new Map<Owner, string[]>();
  for (const [name, accesses] of occurrencesIn(source).accesses.all()) {
    for (const access of accesses) {
      const owner =
        access.object.type === 'ThisExpression' && isWriteTarget(access) ? ownerAt(source, access) : undefined;
      if (owner) append(result, owner, name);
    }
  }
  return result;
});

export function isMergedWithInterface({ source, class: model }: Owner): boolean {
  const id = model?.node.id;
  return !!id && (variableNamed(source, id.name, model.node.parent)?.defs.length ?? 0) > 1;
}

/** Whether instances may get members that no declaration names. */
function isOpenEnded(owner: Owner): boolean {
  const { source, class: model } = owner;
  if (model?.hasUnknownMembers || model?.node.body.body.some(({ type }) => type === 'TSIndexSignature')) return true;
  if (model?.node.type === 'ClassDeclaration' && model.node.abstract) return true;
  return ownersWithDynamicMembers(source).has(owner) || (owner.kind === 'object' && isMixin(owner));
}

/** An object literal that calls methods which it lacks is to become part of something else, as in `Base.extend({ … })`. */
function isMixin(owner: Owner): boolean {
  const { source, members, node } = owner;
  const called = textOf(source, node).matchAll(/\bthis\.([\p{ID_Continue}$]+)\(/gu);
  return [...called].some(([, name = '']) => !members.has(name));
}

const ownersWithDynamicMembers = memo((source: Source): Set<Owner | undefined> => {
  const { calls } = occurrencesIn(source);
  const definers = ['assign', 'defineProperty', 'defineProperties'].flatMap((name) => calls.get(name) ?? []);
  const targets = definers.flatMap(({ arguments: [target] }) => target ?? []);
  // In TypeScript, a computed key can only name a declared member.
  if (!isTypeScript(source)) targets.push(...dynamicWritesIn(source).map(({ object }) => object));
  return new Set(
    targets.map((target) => {
      const holder = prototypeHolder(target);
      return holder
        ? classNamed(source, holder)?.instance
        : unwrap(target).type === 'ThisExpression'
          ? ownerAt(source, target)
          : undefined;
    }),
  );
});
