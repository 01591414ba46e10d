import {
  DICTATED_STATICS,
  DICTATED_STATICS_OF_SUBCLASSES,
  FRAMEWORK_FIELDS,
  FRAMEWORK_INITIALIZERS,
  OBSERVING_CALLS,
} from '../knowledge/frameworks.js';
import { lastName, receiverOf, unwrap, walk, type Node } from './ast.js';
import { lineageOf } from './hierarchy.js';
import { decoratorsOf, hasModifier, type Declaration, type Field, type Member, type Owner } from './members.js';
import { memo } from '../memo.js';
import { reactiveProperties } from './reactive.js';
import { importedName, isDeclarationFile, type Source } from './source.js';

/** Whether the declaration only describes code that lives elsewhere. */
export function isAmbient(declaration: Declaration): boolean {
  return hasModifier(declaration, 'declare') || isAmbientOwner(declaration.member.owner);
}

const isAmbientOwner = memo(({ node, source }: Owner): boolean => {
  for (let at: Node | undefined = node; at; at = at.parent) if ('declare' in at && at.declare) return true;
  return isDeclarationFile(source);
});

/** Whether a platform or framework, and not the author, chose the member's shape. */
export function isDictated(member: Member): boolean {
  const { owner, name, field } = member;
  if (owner.isStatic) {
    const isSubclass = Boolean(owner.class?.node.superClass);
    return DICTATED_STATICS.has(name) || (isSubclass && DICTATED_STATICS_OF_SUBCLASSES.has(name));
  }
  if (isObservable(owner) || reactiveProperties(owner).has(name)) return true;
  if (!field) return false;
  return (
    decoratorsOf(owner.node).length > 0 ||
    hasFrameworkInitializer(field) ||
    FRAMEWORK_FIELDS.some(({ base, names }) => names.has(name) && baseNames(owner).some((each) => base.test(each)))
  );
}

function baseNames(owner: Owner): string[] {
  return lineageOf(owner).owners.flatMap(({ class: model, source }) => {
    const bases = [model?.node.superClass, ...(model?.node.implements ?? []).map(({ expression }) => expression)];
    return bases.flatMap((base) => (base && importedName(source, base)) ?? []);
  });
}

function hasFrameworkInitializer({ value }: Field): boolean {
  const call = value && unwrap(value);
  if (call?.type !== 'CallExpression') return false;
  return [call.callee, receiverOf(call)].some((node) => node && FRAMEWORK_INITIALIZERS.has(lastName(node) ?? ''));
}

const mentionsObserving = memo(({ code }: Source) => [...OBSERVING_CALLS].some((name) => code.text.includes(name)));

const isObservable = memo((owner: Owner): boolean => {
  const { source, node } = owner;
  let found = false;
  if (!mentionsObserving(source)) return found;
  walk(node, source.code.visitorKeys, (each) => {
    if (each.type !== 'CallExpression' || !each.arguments[0]) return;
    const isThis = unwrap(each.arguments[0]).type === 'ThisExpression';
    found ||= isThis && OBSERVING_CALLS.has(importedName(source, each.callee) ?? '');
  });
  return found;
});

export function isIgnoredClass({ name, source }: Owner): boolean {
  return name !== undefined && source.settings.ignoreClasses.some((pattern) => pattern.test(name));
}
