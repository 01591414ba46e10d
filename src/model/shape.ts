import {
  DICTATED_STATICS,
  DICTATED_STATICS_OF_SUBCLASSES,
  FRAMEWORK_FIELDS,
  FRAMEWORK_INITIALIZERS,
  INITIALIZER_MODULES,
  OBSERVING_CALLS,
} from '../knowledge/frameworks.js';
import { lastName, unwrap, walk, type Node } from './ast.js';
import { rootCallee } from './base-names.js';
import { isEmberSetting } from './ember.js';
import { lineageOf } from './hierarchy.js';
import { jsdocOf } from './jsdoc.js';
import { decoratorsOf, hasModifier, type Declaration, type Field, type Member, type Owner } from './members.js';
import { memo } from '../memo.js';
import { mayBeReactive } from './reactive.js';
import { runeOf } from './runes.js';
import { globalName, importedName, isDeclarationFile, variableOf, type Source } from './source.js';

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
  if (isObservable(owner) || mayBeReactive(owner, name) || isEmberSetting(member)) return true;
  if (!field) return false;
  return (
    decoratorsOf(owner.node).length > 0 ||
    runeOf(owner, name) !== undefined ||
    hasFrameworkInitializer(field) ||
    isSuppliedByHost(field) ||
    FRAMEWORK_FIELDS.some(({ base, names }) => names.has(name) && baseNames(owner).some((each) => base.test(each)))
  );
}

function baseNames(owner: Owner): string[] {
  return lineageOf(owner).owners.flatMap(({ class: model, source }) => {
    const bases = [model?.node.superClass, ...(model?.node.implements ?? []).map(({ expression }) => expression)];
    return bases.flatMap((base) => (base && importedName(source, base)) ?? []);
  });
}

/** As in `(Base) => class extends Base { config?: Config }`, where the class that uses the mixin defines the field. */
function isSuppliedByHost({ kind, value, annotation, member: { owner } }: Field): boolean {
  const base = kind === 'field' && annotation && !value && owner.class?.node.superClass;
  const inner = base && unwrap(base);
  return !!inner && inner.type === 'Identifier' && variableOf(owner.source, inner)?.defs[0]?.type === 'Parameter';
}

function hasFrameworkInitializer({ value, member }: Field): boolean {
  const call = value && unwrap(value);
  if (call?.type !== 'CallExpression') return false;
  const [module = ''] = globalName(member.owner.source, rootCallee(call))?.split('.') ?? [];
  if (INITIALIZER_MODULES.has(module)) return true;
  return FRAMEWORK_INITIALIZERS.has(lastName(call.callee) ?? '');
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

/** Whether the class is no part of the public API: it is tagged `@internal`, or `ignoreClasses` names it. */
export const isIgnoredClass = memo((owner: Owner): boolean => {
  const { name, source } = owner;
  return isInternal(owner) || (name !== undefined && source.settings.ignoreClasses.some((each) => each.test(name)));
});

/** What may stand between a class and the comment that documents it. */
const DOCUMENTED_WITH_CLASS =
  /^(Export(Named|Default)Declaration|VariableDeclarat(or|ion)|AssignmentExpression|ExpressionStatement)$/;

function isInternal({ node, source }: Owner): boolean {
  // A decorator may come before `export`, and the comment before that.
  const documented: Node[] = [node, ...decoratorsOf(node).slice(0, 1)];
  for (let at = node.parent; at && DOCUMENTED_WITH_CLASS.test(at.type); at = at.parent) documented.push(at);
  return documented.some((each) => /(^|[\s*])@internal\b/.test(jsdocOf(source, each)));
}
