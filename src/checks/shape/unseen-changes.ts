// Lit compares a reactive property by identity, so a change inside its value renders nothing.
import { frameAround, nodeInFrame } from '../../flow/frames.js';
import { ownerOf, samePlace } from '../../flow/places.js';
import { traceFrom, type Call } from '../../flow/trace.js';
import { isPlace, ownerBehind, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { ITERATING_METHODS, MUTATORS, MUTATORS_BY_TYPE } from '../../knowledge/builtins.js';
import { LIT_BASES, LIT_BEFORE_RENDER, LIT_MODULE } from '../../knowledge/frameworks.js';
import { memo, memoOfPair } from '../../memo.js';
import {
  enclosingFunction,
  findProperty,
  forEachChild,
  isDiscarded,
  isFunction,
  lastName,
  literalKey,
  receiverOf,
  unwrap,
  walk,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../../model/ast.js';
import { baseNamesOf, importsFrom } from '../../model/base-names.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Owner } from '../../model/members.js';
import { occurrencesIn, ownAccessesOf } from '../../model/occurrences.js';
import { reactiveDecoratorOf, reactiveProperties } from '../../model/reactive.js';
import { textOf, variableOf, type Source } from '../../model/source.js';
import { readsOf } from '../../flow/backing.js';
import { isBare, overridesSomething, typeOf } from '../../types/index.js';
import { mutationOf, usesOfAlias, type Mutation } from './mutations.js';

export interface UnseenChange {
  readonly name: string;
  readonly mutation: Mutation;
}

export function unseenChangesIn(owner: Owner): UnseenChange[] {
  if (!isLitElement(owner)) return [];
  const { source } = owner;
  const changes: UnseenChange[] = [];
  for (const name of occurrencesIn(source).accesses.all().keys()) {
    const uses = ownAccessesOf(owner, name).flatMap((access) => usesOfAlias(source, access) ?? access);
    for (const use of uses) {
      const mutation = mutationOf(source, use);
      if (!mutation || (mutation.method !== undefined && !MUTATORS.has(mutation.method))) continue;
      if (!declarationOf(owner, name) || !changesData(owner, name, mutation) || !isRendered(owner, name)) continue;
      if (recordsInput(source, mutation)) continue;
      if (!isFollowedByUpdate(owner, mutation.node)) changes.push({ name, mutation });
    }
  }
  return changes;
}

const mayDeclareProperties = memo(({ code }: Source) => /\bproperties\s*[=(]|@(property|state)\(/.test(code.text));

function isLitElement(owner: Owner): boolean {
  if (!owner.class?.node.superClass) return false;
  if (importsFrom(owner.source, LIT_MODULE)) return true;
  return mayDeclareProperties(owner.source) && baseNamesOf(owner).some(({ name }) => LIT_BASES.has(name));
}

/** The decorator, or the entry of `static properties`, that makes a property reactive. */
function declarationOf(owner: Owner, name: string): Node | undefined {
  const member = findMember(owner, name);
  return (member && reactiveDecoratorOf(member)) ?? reactiveProperties(owner).get(name);
}

/** An element, a store or any other instance may react to the change by itself. */
function changesData(owner: Owner, name: string, { node, object, depth, method }: Mutation): boolean {
  const type = typeOf(owner.source, object);
  if (method !== undefined) {
    if (type.kind === 'unknown' && !isBare(type)) return false;
    if (type.kind !== 'unknown' && type.kind !== 'nullish') return MUTATORS_BY_TYPE[type.kind]?.has(method) === true;
    return MUTATORS_BY_TYPE.array?.has(method) === true && (isDiscarded(node) || method === 'push');
  }
  if (type.kind === 'array' || type.names[0] === 'Record') return true;
  if (type.shape)
    return /^(ObjectExpression|TSTypeLiteral|TSInterfaceDeclaration)$/.test(type.shape.type) && type.kind === 'other';
  return depth === 0 && isUsedAsData(owner, name);
}

/** As in `{ ...this.config }`, which nobody does to an element, or `config: { type: Object }`, which is parsed from JSON. */
function isUsedAsData(owner: Owner, name: string): boolean {
  const options = reactiveProperties(owner).get(name);
  const type = options?.type === 'ObjectExpression' ? findProperty(options, 'type')?.value : undefined;
  if (type && /^(Object|Array)$/.test(lastName(type) ?? '')) return true;
  return ownAccessesOf(owner, name).some((access) => withWrappers(access).parent?.type === 'SpreadElement');
}

/** As in `this.user.name = event.target.value`, where the control already shows what is stored. */
function recordsInput(source: Source, { node }: Mutation): boolean {
  const parts = new Set<Node>(node.type === 'AssignmentExpression' && node.operator === '=' ? [node.right] : []);
  for (const part of parts) {
    const inner = unwrap(part);
    if (inner.type === 'MemberExpression' && /^(target|currentTarget|detail)$/.test(lastName(inner) ?? '')) return true;
    const [definition] = (inner.type === 'Identifier' && variableOf(source, inner)?.defs) || [];
    if (definition?.type === 'Variable' && definition.node.init) parts.add(definition.node.init);
    else forEachChild(inner, source.code.visitorKeys, (child) => parts.add(child));
  }
  return false;
}

/** State that `render` never reads needs no update. */
function isRendered(owner: Owner, name: string): boolean {
  const render = findMember(owner, 'render')?.method;
  if (!isImplemented(render) || readsOf(render).some(({ path }) => path[0] === name)) return true;
  // Getters, and the callbacks of directives such as `repeat`, are part of the rendering too.
  return ownAccessesOf(owner, name).some((access) => {
    let at: Node | undefined = access;
    while (at && at.type !== 'TaggedTemplateExpression' && at.type !== 'MethodDefinition') at = at.parent;
    if (at?.type === 'MethodDefinition') return at.kind === 'get';
    return at !== undefined && !mutationOf(owner.source, access);
  });
}

/** Whether a render follows, by the function that makes the change or by one that calls it. */
function isFollowedByUpdate(owner: Owner, change: Node): boolean {
  const sites = new Set([change]);
  for (const site of sites) {
    const fn = enclosingFunction(site);
    // A field's initialiser runs before the first render.
    if (!fn || updatesAround(owner, fn, site)) return true;
    const { parent } = fn;
    if (parent.type === 'CallExpression' && ITERATING_METHODS.has(lastName(parent.callee) ?? '')) sites.add(parent);
    if (parent.type === 'VariableDeclarator') sites.add(parent);
    if (parent.type !== 'MethodDefinition' && parent.type !== 'PropertyDefinition') continue;
    if (resumesBefore(owner, fn, site) > 0) continue;
    const name = literalKey(parent.key, parent.computed) ?? '';
    if (parent.type === 'MethodDefinition' && parent.kind === 'get') return true;
    if (LIT_BEFORE_RENDER.has(name) || declarationOf(owner, name) || isCalledFromOutside(owner, name)) return true;
    for (const access of ownAccessesOf(owner, name))
      if (access.parent.type === 'CallExpression') sites.add(access.parent);
  }
  return false;
}

/** A base class calls its hooks at times that cannot be seen. Lit's own come after the render. */
function isCalledFromOutside(owner: Owner, name: string): boolean {
  const member = owner.members.get(name);
  return !!member && name !== 'updated' && name !== 'firstUpdated' && overridesSomething(member);
}

/** Where the function last gave way before a node, or 0. A render that was asked for earlier is over by then. */
function resumesBefore({ source }: Owner, fn: FunctionNode, node: Node): number {
  let position = 0;
  if (!fn.async) return position;
  walk(fn.body, source.code.visitorKeys, (each) => {
    if (each.type === 'AwaitExpression' && each.range[1] <= node.range[1]) position = Math.max(position, each.range[1]);
    return !isFunction(each);
  });
  return position;
}

function updatesAround(owner: Owner, fn: FunctionNode, site: Node): boolean {
  const from = resumesBefore(owner, fn, site);
  return updatesIn(owner, fn).some(({ range }) => range[1] >= from);
}

/** The expressions of a function that ask for a render, or that may. */
const updatesIn = memoOfPair((owner: Owner, fn: FunctionNode): Node[] => {
  const root = frameAround(owner.source, fn.body);
  const trace = root && traceFrom(root);
  if (!root || !trace?.seesEveryHelper) return [fn];
  const assignments = trace.writes.filter((write) => replacesProperty(write, owner));
  const events = [...trace.notifications, ...assignments, ...trace.calls.filter((call) => mayUpdate(call, owner))];
  return [...events.flatMap((event) => nodeInFrame(root, event) ?? []), ...updatingCallbacksIn(owner, fn)];
});

function replacesProperty({ place, container, value }: Write, owner: Owner): boolean {
  const isOwn = !container && place.path.length === 1 && ownerOf(place);
  const declaration = isOwn && declarationOf(owner, place.path[0] ?? '');
  if (!declaration) return false;
  // `this.list = this.list` is no change, unless the property has its own test.
  const isSame = value && valuesOf(value).every((each) => isPlace(each) && samePlace(each, place));
  return !isSame || textOf(owner.source, declaration).includes('hasChanged');
}

/** An inherited method may ask for a render, and so may whoever hears an event or is handed the element. */
function mayUpdate({ node, frame, callee, name }: Call, owner: Owner): boolean {
  if (callee || node.type === 'ImportExpression') return false;
  if (name === 'requestUpdate' || name === 'dispatchEvent') return true;
  const objects = [receiverOf(node), ...node.arguments];
  return objects.some((each) => each && ownerBehind({ node: each, frame }) === owner);
}

/** As in `save().then(() => { this.busy = false; })`. */
function updatingCallbacksIn(owner: Owner, fn: FunctionNode): Node[] {
  const found: Node[] = [];
  walk(fn.body, owner.source.code.visitorKeys, (node) => {
    if (node.type !== 'MemberExpression' || unwrap(node.object).type !== 'ThisExpression') return;
    const name = lastName(node) ?? '';
    const { parent } = node;
    const assigns = parent.type === 'AssignmentExpression' && parent.left === node && declarationOf(owner, name);
    if ((assigns || name === 'requestUpdate') && enclosingFunction(node) !== fn) found.push(node);
  });
  return found;
}
