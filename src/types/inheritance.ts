import type ts from 'typescript';
import { findInherited, lineageOf } from '../model/hierarchy.js';
import { jsdocOf } from '../model/jsdoc.js';
import { declarationsOf, hasModifier, type Field, type Member, type Owner } from '../model/members.js';
import { memo } from '../memo.js';
import { accessesOf, reachesSuper } from '../model/occurrences.js';
import { variableOf } from '../model/source.js';
import { isPublicProperty } from '../model/visibility.js';
import { ancestry } from './checked.js';
import { compilerNode, compilerOf, type Compiler } from './compiler.js';

/** What a base class has under a name. `hasGetter` and `hasSetter` speak of accessors that exist at run time. */
export interface Inherited {
  readonly baseName: string | undefined;
  readonly hasGetter: boolean;
  readonly hasSetter: boolean;
  /** It is a declared field, which the base class defines on each instance. */
  readonly isField: boolean;
  readonly isPublic: boolean;
}

/** The nearest inherited member of that name, `none` if there is none, or `undefined` if the bases are not known. */
export function inheritedMember(owner: Owner, name: string): Inherited | 'none' | undefined {
  const member = findInherited(owner, name);
  const isComplete = lineageOf(owner).isComplete || name.startsWith('#');
  const isAssigned = member?.field?.kind === 'assigned';
  const checked = (!member || isAssigned) && !isComplete ? checkedMember(owner, name) : undefined;
  if (!member || (isAssigned && typeof checked === 'object')) return isComplete ? 'none' : checked;
  const isPair = member.field?.kind === 'auto-accessor' && !member.field.node.type.startsWith('TSAbstract');
  const exists = (half: Member['getter']): boolean =>
    isPair || (!!half && half.node.type !== 'TSAbstractMethodDefinition');
  const isField = !!member.field && !isPair && !isAssigned;
  return {
    baseName: member.owner.name,
    hasGetter: exists(member.getter),
    hasSetter: exists(member.setter),
    isField,
    isPublic: isPublicProperty(member),
  };
}

function checkedMember(owner: Owner, name: string): Inherited | 'none' | undefined {
  const compiler = compilerOf(owner.source);
  const base = checkedBase(owner);
  if (!compiler || !base) return undefined;
  const { ts } = compiler;
  const declarations = base.getProperty(name)?.declarations ?? [];
  const [first] = declarations;
  if (!first) return isWhollyKnown(compiler, base) ? 'none' : undefined;
  const concrete = declarations.filter(
    (each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Abstract) && ts.isClassLike(each.parent),
  );
  const isPair = concrete.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Accessor);
  return {
    baseName: ts.findAncestor(first, ts.isClassLike)?.name?.text,
    isPublic: declarations.every(
      (each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    ),
    hasGetter: isPair || concrete.some(ts.isGetAccessorDeclaration),
    hasSetter: isPair || concrete.some(ts.isSetAccessorDeclaration),
    isField:
      !isPair &&
      declarations.some(
        (each) => ts.isPropertyDeclaration(each) || ts.isPropertySignature(each) || ts.isParameter(each),
      ),
  };
}

/** The checker's view of the base class, for what syntax cannot say: a built-in class, or a mixin that is only a type. */
const checkedBase = memo((owner: Owner): ts.Type | undefined => {
  const { source, isStatic } = owner;
  const compiler = compilerOf(source);
  const written = owner.class?.node.superClass;
  const superClass = written && compilerNode(source, written);
  if (!compiler || !superClass) return undefined;
  const type = compiler.checker.getTypeAtLocation(isStatic ? superClass : superClass.parent);
  return type.flags & compiler.ts.TypeFlags.Any ? undefined : type;
});

/** Whether a type has no index signature and no base class that failed to resolve. */
export function isWhollyKnown(compiler: Compiler, type: ts.Type): boolean {
  const { ts, checker } = compiler;
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) || type.getStringIndexType()) return false;
  return ancestry(compiler, type).every(({ symbol: { valueDeclaration: node } }) => {
    const clause =
      node && ts.isClassLike(node)
        ? node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
        : undefined;
    return !clause?.types[0] || !(checker.getTypeAtLocation(clause.types[0]).flags & ts.TypeFlags.Any);
  });
}

/** Whether a base class chose the member's shape. */
export function overridesSomething(member: Member): boolean {
  const { owner, name } = member;
  if (declarationsOf(member).some((each) => hasModifier(each, 'override'))) return true;
  const inherited = owner.class?.node.superClass ? inheritedMember(owner, name) : 'none';
  return inherited === undefined ? seemsToOverride(member) : inherited !== 'none';
}

/** The signs of an override that show without the base class. */
function seemsToOverride(member: Member): boolean {
  const { owner, name, field } = member;
  const { source } = owner;
  // A constructor that assigns an undeclared name may be setting an inherited property.
  if (field?.kind === 'assigned') return true;
  // A static field that its own file never uses is there for the base class to read.
  if (owner.isStatic && field && looksLikeSetting(field) && accessesOf(source, name).length === 0) return true;
  const declarations = declarationsOf(member);
  if (declarations.some(({ node }) => /@(override|inheritdoc)\b/i.test(jsdocOf(source, node)))) return true;
  return declarations.some((each) => each !== field) && reachesSuper(owner, name);
}

/** A static without a value, or a count that starts at 0, is state. No built-in class reads a setting. */
function looksLikeSetting({ value, member: { owner } }: Field): boolean {
  const base = lineageOf(owner).owners.at(-1)?.class?.node.superClass;
  const isBuiltin = base?.type === 'Identifier' && !variableOf(owner.source, base);
  return !isBuiltin && value !== undefined && !(value.type === 'Literal' && value.value === 0);
}
