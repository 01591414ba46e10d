// Writes to an object that a getter has just made, and that nothing keeps.
import type { TSESTree } from '@typescript-eslint/utils';
import { ownerOf } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { traceOf } from '../../flow/trace.js';
import { valuesOf, type Value } from '../../flow/values.js';
import {
  ARRAY_PRODUCING_METHODS,
  MUTATORS,
  MUTATORS_BY_TYPE,
  READING_FUNCTIONS,
  type TypeKind,
} from '../../knowledge/builtins.js';
import { COPYING_CONSTRUCTORS, DEEP_COPY_FUNCTIONS } from '../../knowledge/copies.js';
import { gather, memo } from '../../memo.js';
import { findProperty, isFunction, lastName, receiverOf, withWrappers, type Node } from '../../model/ast.js';
import { isImplemented, modelOf, type Implemented } from '../../model/file.js';
import { descendantsOf, findInherited, findMember, lineageOf } from '../../model/hierarchy.js';
import { isDecorated, type Accessor, type Owner } from '../../model/members.js';
import { nodesIn } from '../../model/nodes.js';
import { constantInitializer, globalName, keyName, type Source } from '../../model/source.js';
import { isParsedValue } from '../../model/stimulus.js';
import { classOfValue, holderOf, typeOf } from '../../types/index.js';
import { allocatesTypedArray } from '../../types/typed-arrays.js';
import { unkeptResultsOf } from './copies.js';
import { isForEffect, mutationOf, usesOfAlias, type Mutation } from './mutations.js';

/** `a.b`, or the `b` of `const { b } = a`. */
type Read = TSESTree.MemberExpression | TSESTree.Property;

export interface LostWrite {
  readonly getter: Implemented<Accessor>;
  /** The read of the getter. */
  readonly access: Read;
  readonly mutation: Mutation;
}

export function lostWritesIn(source: Source): LostWrite[] {
  return gather(candidatesIn(source), (access) => {
    const mutations = mutationsThrough(source, access);
    const [mutation] = mutations;
    const getter = mutation && getterAt(source, access);
    if (!getter || !mutations.every((each) => isLost(each, getter))) return [];
    return [{ getter, access, mutation }];
  });
}

/** The changes to an array or object value of a Stimulus controller, which is no getter that can be seen. */
export function lostValueWritesIn(source: Source): { name: string; mutation: Mutation }[] {
  return gather(candidatesIn(source), (access) => {
    const name = nameOf(source, access) ?? '';
    const object = name.endsWith('Value') ? objectOf(access) : undefined;
    const owner = object ? holderOf(source, object) : undefined;
    const mutations = typeof owner === 'object' && isParsedValue(owner, name) ? mutationsThrough(source, access) : [];
    // JSON holds nothing with methods but arrays.
    const changesJson = mutations.every(({ method }) => method === undefined || MUTATORS_BY_TYPE.array?.has(method));
    return mutations[0] && changesJson ? [{ name, mutation: mutations[0] }] : [];
  });
}

/** The reads that may be of a getter. A file that declares nothing has only its `const x = new Imported()` to go by. */
const candidatesIn = memo((source: Source): Read[] => {
  const { classes, getters } = modelOf(source);
  if (classes.size + getters.length > 0) {
    const { accesses, properties } = nodesIn(source);
    const bindings = properties.filter(({ parent }) => parent.type === 'ObjectPattern');
    return [...accesses.filter(mayBeChanged), ...bindings].filter((read) => mayBeGetter(source, nameOf(source, read)));
  }
  const scopes = source.code.text.includes('new ') ? (source.code.scopeManager?.scopes ?? []) : [];
  return gather(scopes, ({ variables }) =>
    variables.filter((each) => constantInitializer(each)?.type === 'NewExpression'),
  )
    .flatMap(({ references }) => references.map(({ identifier }) => withWrappers(identifier)))
    .flatMap((use) => (use.parent?.type === 'MemberExpression' && use.parent.object === use ? use.parent : []));
});

function nameOf(source: Source, read: Read): string | undefined {
  return keyName(source, read.type === 'Property' ? read.key : read.property, read.computed);
}

function objectOf(read: Read): Node | null | undefined {
  return read.type === 'Property' ? (read.parent.parent as TSESTree.VariableDeclarator).init : read.object;
}

function mayBeChanged(read: TSESTree.MemberExpression): boolean {
  const outer = withWrappers(read);
  const { parent } = outer;
  if (parent?.type === 'CallExpression') return parent.arguments.length > 1 && parent.arguments[0] === outer;
  return parent?.type === 'MemberExpression' ? parent.object === outer : parent?.type === 'VariableDeclarator';
}

/** The changes to what is read, provided that nothing else is done with it, also through `const copy = …`. */
function mutationsThrough(source: Source, access: Node): Mutation[] {
  const mutations: Mutation[] = [];
  for (const use of usesOfAlias(source, access) ?? [access]) {
    const mutation = mutationOf(source, use);
    if (!mutation || !isForEffect(mutation) || !mayChange(mutation)) return [];
    mutations.push(mutation);
  }
  return mutations;
}

/** Other methods are not worth the look into another class. */
function mayChange({ method }: Mutation): boolean {
  return method === undefined || MUTATORS.has(method) || /^(set|copy|append)/.test(method);
}

function getterAt(source: Source, access: Read): Implemented<Accessor> | undefined {
  const name = nameOf(source, access);
  const object = objectOf(access);
  if (name === undefined || !object) return undefined;
  const owner = holderOf(source, object);
  if (typeof owner === 'string') return undefined;
  const getter = (object.type === 'Super' ? findInherited : findMember)(owner, name)?.getter;
  // A subclass may hand out the real thing.
  return isImplemented(getter) && !descendantsOf(owner).some(({ members }) => members.has(name)) ? getter : undefined;
}

/** No other file has a getter for a private name, an index or a built-in link, so these need no look at a type. */
function mayBeGetter(source: Source, name: string | undefined): boolean {
  if (name === undefined) return false;
  return !/^(#|\d|prototype$|constructor$)/.test(name) || getterNamesIn(source).has(name);
}

const getterNamesIn = memo((source: Source) => new Set(modelOf(source).getters.map(({ member }) => member.name)));

function isLost(mutation: Mutation, getter: Implemented<Accessor>): boolean {
  const unkept = unkeptResultsOf(getter);
  const objects = unkept.length > 0 ? resultsOf(getter).filter(({ kind }) => kind !== 'constant') : [];
  return (
    objects.length > 0 &&
    objects.every((value) => unkept.includes(value) && staysIn(value, mutation) && !isHandedOn(value, getter))
  );
}

/** Whether the change ends in the new object, and does not pass through it to what it shares or stands for. */
function staysIn(value: Value, { depth, key, method }: Mutation): boolean {
  const { node, frame } = value;
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  const global = (isCall && globalName(frame.source, node.callee)) || '';
  const isBuiltinChange = method === undefined || MUTATORS.has(method);
  const isChangeOf = (kind: TypeKind): boolean => method === undefined || MUTATORS_BY_TYPE[kind]?.has(method) === true;
  if (DEEP_COPY_FUNCTIONS.test(global)) return isBuiltinChange;
  if (node.type === 'NewExpression' && global === 'URL')
    return depth === 0 ? method === undefined : isBuiltinChange || method === 'append';
  if (depth > 0) return false;
  if (allocatesTypedArray(frame.source, node)) return isChangeOf('typed-array');
  if (node.type === 'ObjectExpression') return method === undefined && !hasAccessor(node, key);
  if (node.type === 'NewExpression') {
    const made = classOfValue(frame.source, node);
    return made ? changesOnlyItself(made, key, method) : COPYING_CONSTRUCTORS.has(global);
  }
  const called = (node.type === 'CallExpression' && receiverOf(node) && lastName(node.callee)) || '';
  if (called === 'clone') return true;
  if (global === 'Object.fromEntries') return method === undefined;
  if (value.kind !== 'fresh' && !ARRAY_PRODUCING_METHODS.has(called) && called !== 'split') return false;
  const { kind } = typeOf(frame.source, node);
  if (kind === 'array' || kind === 'set') return isChangeOf(kind);
  // Otherwise the change has to show that it is an array: a `Buffer` has `slice` too, and that makes a view.
  return kind === 'unknown' && (key === 'length' || /^(push|unshift|pop|shift|splice)$/.test(method ?? ''));
}

/** As in `{ set x(value) { self.x = value } }`, a view that writes through. */
function hasAccessor(object: TSESTree.ObjectExpression, key: string | undefined): boolean {
  if (key !== undefined) return (findProperty(object, key)?.kind ?? 'init') !== 'init';
  return object.properties.some((each) => each.type === 'Property' && each.kind !== 'init');
}

/** As with `new Point(x, y)`, and unlike a view such as `new Style(this)`, whose setters reach its owner. */
function changesOnlyItself(made: Owner, key: string | undefined, method: string | undefined): boolean {
  const { owners, isComplete } = lineageOf(made);
  const mayBeProxy = owners.some(({ init, source }) => init && /\breturn\s+\w/.test(source.code.getText(init)));
  const member = findMember(made, method ?? key ?? '');
  if (!isComplete || mayBeProxy || !member) return false;
  const routine = method === undefined ? member.setter : member.method;
  if (!routine) return method === undefined && member.field !== undefined && !isDecorated(member);
  if (!isImplemented(routine)) return false;
  const trace = traceOf(routine);
  const isQuiet =
    trace.notifications.length === 0 && trace.calls.every(({ callee, global }) => callee ?? global.startsWith('Math.'));
  const isOwn = trace.writes.every(({ place, container }) => ownerOf(place) && place.path.length === 1 && !container);
  return trace.isComplete && isQuiet && isOwn && trace.writes.length > 0;
}

/** As in `observe(list); return list`, after which a change may be seen. */
function isHandedOn({ node }: Value, getter: Implemented<Accessor>): boolean {
  return traceOf(getter).calls.some(({ node: call, frame, callee, global }) => {
    if (callee || call.type === 'ImportExpression' || READING_FUNCTIONS.has(global)) return false;
    if (global === 'Object.assign' || global === 'Object.freeze') return false;
    return call.arguments.some(
      (each) => !isFunction(each) && valuesOf({ node: each, frame }).some((value) => value.node === node),
    );
  });
}
