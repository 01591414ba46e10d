import type { TSESTree } from '@typescript-eslint/utils';
import {
  ARRAY_PRODUCING_FUNCTIONS,
  CREATING_FUNCTIONS,
  ELEMENT_METHODS,
  RETURNS_ARGUMENT,
  RETURNS_RECEIVER,
  SET_PRODUCING_METHODS,
  SHALLOW_COPY_FUNCTIONS,
  SHALLOW_COPY_METHODS,
} from '../knowledge/builtins.js';
import { KEYED_READS } from '../knowledge/notifiers.js';
import { LISTENER_METHODS } from '../knowledge/protocols.js';
import { words } from '../knowledge/words.js';
import { DOM_QUERIES, GLOBAL_OBJECTS } from '../knowledge/platform.js';
import { isClass, isFunction, lastName, receiverOf, unwrap, type Node } from '../model/ast.js';
import { classModel, modelOf, ownerAt, type Implemented } from '../model/file.js';
import { findMember, findSuper } from '../model/hierarchy.js';
import type { Accessor, Member, Owner } from '../model/members.js';
import { append, gather, memo, memoOfPair } from '../memo.js';
import { hasMemoizeDecorator, isComputed } from '../model/memoizing.js';
import { originOf, type Origin } from '../model/origins.js';
import { globalName, keyName, variableOf, type Source, type Variable } from '../model/source.js';
import { MAX_HOPS } from '../knowledge/limits.js';
import { isBare, isCollection, isSignal, typeOf } from '../types/index.js';
import { makesView } from '../types/typed-arrays.js';
import { bindingsAt, frameFor, homeOf, type Binding } from './bindings.js';
import { declaredConstant, type Constant } from './constants.js';
import {
  enterAccessor,
  enterFunction,
  frameOf,
  rootOf,
  type Closure,
  type Frame,
  type Held,
  type Site,
} from './frames.js';
import { heldAt, heldMethod } from './parts.js';
import { isKeyedRead } from './notifications/keyed-store.js';
import { ANY, INPUT, KEYED_STORE, ownerOf, SIGNAL_VALUE, variableAt, type Place } from './places.js';
import { returnedValue, lowered } from './effects.js';

/** Where a value comes from. `node` is the expression at which the search ended. */
export type Value = Site &
  (
    | ({ readonly kind: 'place' } & Place)
    | { readonly kind: 'constant'; readonly value: Constant['value'] }
    /** An object made during the call, which may hold `elements` or the elements of what it `copies`. */
    | { readonly kind: 'fresh'; readonly elements?: readonly Site[]; readonly copies?: Site }
    | ({ readonly kind: 'function' } & Closure)
    /** The result of an operator or of a call that cannot be followed. */
    | { readonly kind: 'computed' }
  );

export type PlaceValue = Value & { readonly kind: 'place' };

export function isPlace(value: Value): value is PlaceValue {
  return value.kind === 'place';
}

/** Several checks ask about the same expressions. */
const valuesIn = memoOfPair((frame: Frame, node: Node) => new Resolver().values(node, frame));

/** Everything that an expression may evaluate to, through aliases, branches, own getters and helpers. */
export function valuesOf({ node, frame }: Site): Value[] {
  return valuesIn(frame, node);
}

/** The lasting objects that an expression stands for. A variable counts by its latest binding, which may be a copy. */
export function targetsOf({ node, frame }: Site): PlaceValue[] {
  return new Resolver({ latestOnly: true }).values(node, frame).filter(isPlace);
}

/** What an assignment changes. */
export function slotsOf({ node, frame }: Site): PlaceValue[] {
  return new Resolver({ latestOnly: true }).slots(node, frame);
}

const NEVER_CONSTANT = words('CallExpression NewExpression ObjectExpression ArrayExpression ThisExpression');

/** The value of an expression that is always the same. */
export function constantOf({ node, frame }: Site): Constant | undefined {
  if (NEVER_CONSTANT.has(node.type)) return undefined;
  return new Resolver().constant(node, frame);
}

export function isNullish(ref: Site | undefined): boolean {
  const constant = ref && constantOf(ref);
  return constant !== undefined && (constant.value ?? null) === null;
}

/** The frame of the function that a call runs, if that is known. */
export function calleeOf(call: TSESTree.CallExpression, frame: Frame): Frame | undefined {
  return calleesIn(frame, call);
}

/** One frame for each call, so that what is worked out inside it is shared too. */
const calleesIn = memoOfPair((frame: Frame, call: TSESTree.CallExpression) => new Resolver().callee(call, frame));

/** The member of a class or object that `object.name` reaches. */
export function memberAt(access: TSESTree.MemberExpression, frame: Frame): { self: Owner; member: Member } | undefined {
  const resolver = new Resolver();
  const self = resolver.owner(access.object, frame);
  const member = self && lookUp(self, resolver.key(access, frame), access.object, frame);
  return member && { self, member };
}

/** The owner that an expression is: `this`, an alias of it, or a class. */
export function ownerBehind({ node, frame }: Site): Owner | undefined {
  return new Resolver().owner(node, frame);
}

/** The key that an expression stands for, or `ANY`. */
export function keyFrom(node: Node | undefined, frame: Frame): string {
  return new Resolver().keyFrom(node, frame);
}

function lookUp(self: Owner, name: string, object: Node, frame: Frame): Member | undefined {
  if (object.type !== 'Super') return findMember(self, name);
  const lexical = ownerAt(frame.source, object);
  return lexical && findSuper(self, lexical, name);
}

/** Whether a method is taken at its word, although its body may be in sight. */
function isTakenByName(self: Owner, name: string): boolean {
  return isKeyedRead(self, name) || (LISTENER_METHODS.has(name) && !self.members.has(name));
}

/** What lives outside the running functions: a function, a class, or a variable of whichever file. */
function outerValue({ node: definition, variable }: Origin, fallback: Variable, node: Node, frame: Frame): Value {
  if (isFunction(definition)) return { kind: 'function', node, frame, fn: definition, outer: undefined };
  if (isClass(definition)) return place(node, frame, classModel(frame.source, definition).statics);
  const owner = definition.type === 'ThisExpression' ? ownerAt(frame.source, definition) : undefined;
  return place(node, frame, owner ?? variable ?? fallback);
}

function place(node: Node, frame: Frame, root: Place['root'], path: Place['path'] = []): PlaceValue {
  return { kind: 'place', node, frame, root, path };
}

/** One search, with its own budget. */
class Resolver {
  readonly #latestOnly: boolean;
  #hops = 0;
  #entersCalls = true;

  constructor(options?: { latestOnly: true }) {
    this.#latestOnly = options?.latestOnly ?? false;
  }

  values(expression: Node, frame: Frame): Value[] {
    const node = unwrap(expression);
    if (++this.#hops > MAX_HOPS) return [{ kind: 'computed', node, frame }];
    switch (node.type) {
      case 'ThisExpression':
      case 'Super':
        if (frame.held) return [place(node, frame, frame.held.place.root, frame.held.place.path)];
        return [frame.self ? place(node, frame, frame.self) : { kind: 'computed', node, frame }];
      case 'Identifier':
        return this.#variable(node, frame);
      case 'MemberExpression':
        return this.#member(node, frame);
      case 'CallExpression':
        return this.#entersCalls ? this.#call(node, frame) : [{ kind: 'computed', node, frame }];
      case 'ConditionalExpression':
        return [...this.values(node.consequent, frame), ...this.values(node.alternate, frame)];
      case 'LogicalExpression':
        // The left side of `&&` is the result only when it is falsy, and so no object.
        if (node.operator === '&&') return [{ kind: 'computed', node, frame }, ...this.values(node.right, frame)];
        return [...this.values(node.left, frame), ...this.values(node.right, frame)];
      case 'SequenceExpression':
        return this.values(node.expressions.at(-1) ?? node, frame);
      case 'AssignmentExpression': {
        // What is stored is no longer the function's own.
        const slots = this.slots(node.left, frame);
        if (slots.length > 0 && /^(\?\?|\|\||&&|)=$/.test(node.operator)) return slots;
        return node.operator === '=' ? this.values(node.right, frame) : [{ kind: 'computed', node, frame }];
      }
      case 'ArrayExpression':
        return [
          {
            kind: 'fresh',
            node,
            frame,
            elements: node.elements.flatMap((each) => (each ? { node: each, frame } : [])),
          },
        ];
      case 'ObjectExpression':
      case 'NewExpression':
      case 'ClassExpression':
        return [{ kind: 'fresh', node, frame }];
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return [{ kind: 'function', node, frame, fn: node, outer: frame }];
      default: {
        const constant = this.#evaluate(node, frame);
        return [
          constant ? { kind: 'constant', node, frame, value: constant.value } : { kind: 'computed', node, frame },
        ];
      }
    }
  }

  slots(target: Node, frame: Frame): PlaceValue[] {
    const node = unwrap(target);
    if (node.type === 'MemberExpression') {
      const key = this.key(node, frame);
      return this.values(node.object, frame)
        .filter(isPlace)
        .map((object) => this.#part(object, key, node, frame));
    }
    if (node.type !== 'Identifier') return [];
    const variable = variableOf(frame.source, node);
    return variable && homeOf(variable, frame) ? [] : [place(node, frame, variable ?? node.name)];
  }

  constant(node: Node, frame: Frame): Constant | undefined {
    const value = this.#alias(node, frame);
    if (!value) return undefined;
    if (value.kind === 'constant') return value;
    return value.kind === 'place' ? declaredConstant(frame.source, value) : undefined;
  }

  key({ property, computed }: TSESTree.MemberExpression, frame: Frame): string {
    return keyName(frame.source, property, computed) ?? this.keyFrom(property, frame);
  }

  owner(node: Node, frame: Frame): Owner | undefined {
    if (node.type === 'ThisExpression') return frame.self;
    const inner = unwrap(node);
    if (inner.type === 'CallExpression' || (inner.type === 'MemberExpression' && lastName(inner) !== 'constructor'))
      return undefined;
    const value = this.#alias(inner, frame);
    return value?.kind === 'place' && value.path.length === 0 ? ownerOf(value) : undefined;
  }

  callee(node: TSESTree.CallExpression, frame: Frame): Frame | undefined {
    let callee = unwrap(node.callee);
    let args: Node[] | undefined = node.arguments;
    let receiver = receiverOf(node);
    const name = lastName(callee);
    if (receiver && (name === 'call' || name === 'apply') && !this.owner(receiver, frame)) {
      [callee, receiver, args] = [unwrap(receiver), args[0], name === 'call' ? args.slice(1) : undefined];
    }
    const self = receiver && this.owner(receiver, frame);
    if (self && isTakenByName(self, name ?? '')) return undefined;
    const isLookUp = !self && callee.type === 'MemberExpression';
    const target: (Closure & { held?: Held }) | undefined = isLookUp
      ? this.#methodOf(callee as TSESTree.MemberExpression, frame)
      : this.#function(callee, frame);
    if (!target) return undefined;
    const known = args?.some(({ type }) => type === 'SpreadElement') ? undefined : args;
    const given = known?.map((each) => ({ node: each, frame })) ?? 'unknown';
    return enterFunction(target, { node, frame }, given, target.held ?? self);
  }

  #function(callee: Node, frame: Frame): Closure | undefined {
    const value = this.#alias(callee, frame);
    return value?.kind === 'function' ? value : undefined;
  }

  /** A function of a module, as in `utils.sort`, or a method of an object that a field holds. */
  #methodOf(callee: TSESTree.MemberExpression, frame: Frame): (Closure & { held?: Held }) | undefined {
    const object = this.#alias(callee.object, frame);
    if (object?.kind !== 'place') return undefined;
    if (object.path.length === 0) return typeof object.root === 'object' ? this.#function(callee, frame) : undefined;
    const held = heldAt(object, frame);
    const fn = held && heldMethod(held, this.key(callee, frame), callee.object, frame);
    return fn && { fn, outer: undefined, held };
  }

  keyFrom(node: Node | undefined, frame: Frame): string {
    const value = node && this.constant(node, frame)?.value;
    return typeof value === 'string' || typeof value === 'number' ? String(value) : ANY;
  }

  /** The one value that an expression is another name for. A subclass may override a getter or a method, so those are not entered. */
  #alias(node: Node, frame: Frame): Value | undefined {
    const before = this.#entersCalls;
    this.#entersCalls = false;
    const values = this.values(node, frame);
    this.#entersCalls = before;
    const [first] = values;
    const isSame = (value: Value): boolean =>
      value.kind === 'constant' && first?.kind === 'constant' && value.value === first.value;
    return values.length === 1 || values.every(isSame) ? first : undefined;
  }

  #evaluate(node: Node, frame: Frame): Pick<Constant, 'value'> | undefined {
    if (node.type === 'Literal') return 'regex' in node ? undefined : { value: node.value };
    if (node.type === 'TemplateLiteral') {
      let value = node.quasis[0]?.value.cooked ?? '';
      for (const [index, expression] of node.expressions.entries()) {
        const part = this.constant(expression, frame);
        if (!part) return undefined;
        value += `${part.value}${node.quasis[index + 1]?.value.cooked}`;
      }
      return { value };
    }
    if (node.type === 'UnaryExpression') {
      if (node.operator === 'void') return { value: undefined };
      const operand = node.operator === '!' || node.operator === '-' ? this.constant(node.argument, frame) : undefined;
      return operand && { value: node.operator === '!' ? !operand.value : -Number(operand.value) };
    }
    if (node.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
    const right = this.constant(node.right, frame)?.value;
    const left = typeof right === 'string' ? this.constant(node.left, frame)?.value : undefined;
    return typeof left === 'string' ? { value: left + String(right) } : undefined;
  }

  #variable(node: TSESTree.Identifier, frame: Frame): Value[] {
    const variable = variableOf(frame.source, node);
    if (!variable) {
      return [
        node.name === 'undefined' ? { kind: 'constant', node, frame, value: undefined } : place(node, frame, node.name),
      ];
    }
    const home = homeOf(variable, frame);
    if (home === 'unknown') return [{ kind: 'computed', node, frame }];
    if (!home) return [outerValue(originOf(frame.source, node), variable, node, frame)];
    const declared = variable.defs[0]?.node;
    if (variable.defs[0]?.type === 'FunctionName' && isFunction(declared)) {
      return [{ kind: 'function', node, frame, fn: declared, outer: home }];
    }
    const bindings = bindingsAt(frame.source, variable, node);
    if (bindings.length > 1 && !this.#entersCalls) return [{ kind: 'computed', node, frame }];
    const candidates = this.#latestOnly ? bindings.slice(0, 1) : bindings;
    const values = gather(candidates, (binding) => this.#bound(binding, frameFor(binding, frame, home)));
    return values.length > 0 ? values : [{ kind: 'computed', node, frame }];
  }

  #bound({ identifier, node, from, path, fallback, isRest }: Binding, frame: Frame): Value[] {
    if (from === undefined) return [{ kind: 'computed', node, frame }];
    if (isRest) {
      const isList = typeof from === 'number' && node.type === 'RestElement' && typeof frame.arguments !== 'string';
      return [
        isList
          ? { kind: 'fresh', node, frame, elements: frame.arguments.slice(from) }
          : { kind: 'computed', node, frame },
      ];
    }
    let values = typeof from === 'number' ? this.#parameter(from, node, frame) : this.values(from, frame);
    for (const key of path) values = values.flatMap((value) => this.#read(value, key, identifier, frame));
    const isMissing = values.every((value) => value.kind === 'constant' && value.value === undefined);
    return fallback && isMissing ? this.values(fallback, frame) : values;
  }

  #parameter(index: number, node: Node, frame: Frame): Value[] {
    const { arguments: args, iterates } = frame;
    if (iterates?.parameter === index) {
      const { collection } = iterates;
      return this.values(collection.node, collection.frame).flatMap((value) => this.#read(value, ANY, node, frame));
    }
    // The accumulator of `reduce` is the object that it starts as, but not the number.
    const initial = index === 0 && iterates?.initial ? this.values(iterates.initial, iterates.collection.frame) : [];
    if (initial.length > 0 && initial.every(isPlace)) return initial;
    if (args === 'input') return [place(node, frame, INPUT)];
    if (args === 'unknown') return [{ kind: 'computed', node, frame }];
    const argument = args[index];
    return argument
      ? this.values(argument.node, argument.frame)
      : [{ kind: 'constant', node, frame, value: undefined }];
  }

  #member(node: TSESTree.MemberExpression, frame: Frame): Value[] {
    const key = this.key(node, frame);
    return gather(this.values(node.object, frame), (object) => this.#read(object, key, node, frame));
  }

  #read(object: Value, key: string, node: Node, frame: Frame): Value[] {
    if (object.kind === 'fresh' && (key === ANY || /^\d+$/.test(key))) {
      const copied = object.copies ? [{ ...object.copies, isSpread: true }] : [];
      const listed = (object.elements ?? []).map((each) =>
        each.node.type === 'SpreadElement'
          ? { node: each.node.argument, frame: each.frame, isSpread: true }
          : { ...each, isSpread: false },
      );
      const candidates =
        key === ANY || listed.some(({ isSpread }) => isSpread) ? listed : listed.slice(Number(key), Number(key) + 1);
      const values = [...copied, ...candidates].flatMap((each) => {
        const found = this.values(each.node, each.frame);
        return each.isSpread ? found.flatMap((value) => this.#read(value, ANY, node, frame)) : found;
      });
      if (values.length > 0) return values;
    }
    if (object.kind === 'fresh' && object.node.type === 'ObjectExpression' && !mayAssign(frame, key)) {
      // A copy still shares what its properties hold, and an options object passes its constants to a helper.
      const last = object.node.properties.findLast(
        (each) => each.type !== 'Property' || keyName(frame.source, each.key, each.computed) === key,
      );
      const held = last ? this.values(last.type === 'Property' ? last.value : last.argument, object.frame) : [];
      const values =
        last?.type === 'SpreadElement' ? held.flatMap((value) => this.#read(value, key, node, frame)) : held;
      if (
        values.length > 0 &&
        values.every(({ kind }) => kind === 'place' || (kind === 'constant' && object.frame !== frame))
      )
        return values;
    }
    if (object.kind !== 'place') return [{ kind: 'computed', node, frame }];

    const self = object.path.length === 0 ? ownerOf(object) : undefined;
    const member = self && lookUp(self, key, object.node, object.frame);
    if (self && key === 'constructor' && self.class) return [place(node, frame, self.class.statics)];
    if (this.#latestOnly && mayBeMadeByGetter(object, key, member)) return [{ kind: 'computed', node, frame }];
    if (self && member?.getter?.fn && this.#entersCalls) {
      const getter = enterAccessor(self, member.getter, { node, frame }, []);
      const own = this.#part(object, key, node, frame);
      const results = getter ? this.#results(getter, node, frame) : [own];
      // What a cached getter has made is kept for the next reader.
      const isKept = this.#latestOnly && (hasMemoizeDecorator(member.getter) || isComputed(member.getter));
      return isKept
        ? results.map((value) => (value.kind === 'fresh' || value.kind === 'computed' ? own : value))
        : results;
    }
    const fn = member?.method?.fn ?? (member?.field?.value && unwrap(member.field.value));
    if (isFunction(fn) && member?.field?.kind !== 'parameter') {
      return [{ kind: 'function', node, frame, fn, outer: undefined }];
    }
    // A module or a namespace holds variables, and a class may be merged with one.
    const mayBeModule = object.path.length === 0 && !member && (self ? self.isStatic : variableAt(object));
    const origin = mayBeModule && node.type === 'MemberExpression' ? originOf(frame.source, node) : undefined;
    const holder = origin && origin.node !== node && (origin.variable ?? variableAt(object));
    if (origin && holder) return [outerValue(origin, holder, node, frame)];
    return [this.#part(object, key, node, frame)];
  }

  #part({ root, path }: Place, key: string, node: Node, frame: Frame): PlaceValue {
    const isGlobal = typeof root === 'string' && path.length === 0 && GLOBAL_OBJECTS.has(root) && key !== ANY;
    return isGlobal ? place(node, frame, key) : place(node, frame, root, [...path, key]);
  }

  #results(callee: Frame, node: Node, frame: Frame): Value[] {
    const { returns, isComplete } = lowered(callee.source, callee.fn);
    if (callee.fn.async || returns.length === 0 || !isComplete) return [{ kind: 'computed', node, frame }];
    return gather(returns, (step): Value[] => {
      const value = returnedValue(step);
      return value ? this.values(value, callee) : [{ kind: 'constant', node, frame, value: undefined }];
    });
  }

  #call(node: TSESTree.CallExpression, frame: Frame): Value[] {
    const name = lastName(node.callee) ?? '';
    const receiver = receiverOf(node);
    const [first] = node.arguments;
    const callee = this.callee(node, frame);
    if (callee) return this.#results(callee, node, frame);
    const self = receiver && first && (name === 'get' || KEYED_READS.has(name)) && this.owner(receiver, frame);
    if (self) return [place(node, frame, self, [KEYED_STORE, this.keyFrom(first, frame)])];

    // A signal hands out the very object that it holds. It is no backing field, so this only serves to find targets.
    if (this.#latestOnly && !first && isSignal(typeOf(frame.source, node.callee))) {
      const signals = this.values(node.callee, frame);
      return signals.flatMap((signal) => this.#read(signal, SIGNAL_VALUE, node, frame));
    }

    const global = globalName(frame.source, node.callee) ?? '';
    if (first && RETURNS_ARGUMENT.has(global)) return this.values(first, frame);
    if (first && SHALLOW_COPY_FUNCTIONS.has(global) && node.arguments.length === 1) {
      return [{ kind: 'fresh', node, frame, copies: { node: first, frame } }];
    }
    if (CREATING_FUNCTIONS.has(global) || ARRAY_PRODUCING_FUNCTIONS.has(global))
      return [{ kind: 'fresh', node, frame }];
    if (!receiver) return [{ kind: 'computed', node, frame }];

    if (DOM_QUERIES.has(name) || ELEMENT_METHODS.has(name)) {
      const isLookup = name === 'get' && node.arguments.length === 1;
      const key = isLookup ? this.keyFrom(first, frame) : ANY;
      if (name !== 'get' || isLookup) {
        const objects = this.values(receiver, frame);

        if (objects.every((object) => holdsElements(object, name)))
          return objects.flatMap((object) => this.#read(object, key, node, frame));
      }
    }
    if (makesView(frame.source, node)) return this.values(receiver, frame);
    if (first && name.startsWith('getOrInsert')) {
      const key = this.keyFrom(first, frame);
      return this.values(receiver, frame).flatMap((object) => this.#read(object, key, node, frame));
    }
    if (RETURNS_RECEIVER.has(name) && /^(typed-)?array$/.test(typeOf(frame.source, receiver).kind))
      return this.values(receiver, frame);
    const makesSet = SET_PRODUCING_METHODS.has(name) && typeOf(frame.source, receiver).kind === 'set';
    if (makesSet || SHALLOW_COPY_METHODS.has(name))
      return [{ kind: 'fresh', node, frame, copies: { node: receiver, frame } }];
    return [{ kind: 'computed', node, frame }];
  }
}

/**
 * Whether a read may run a getter that cannot be followed, and so give a new object: `super.key` where the base is out
 * of sight, and `other.key` where each getter of that name in the file builds its result.
 */
function mayBeMadeByGetter(object: PlaceValue, key: string, member: Member | undefined): boolean {
  if (object.node.type === 'Super') return !member?.getter?.fn && !member?.field && !member?.method;
  if (object.path.length === 0) return false;
  return gettersByName(rootOf(object.frame).source).get(key)?.every(buildsResult) ?? false;
}

const gettersByName = memo((source: Source) => {
  const getters = new Map<string, Implemented<Accessor>[]>();
  for (const getter of modelOf(source).getters) append(getters, getter.member.name, getter);
  return getters;
});

const buildsResult = memo((getter: Implemented<Accessor>): boolean => {
  const frame = frameOf(getter);
  const returned = lowered(frame.source, frame.fn).returns.flatMap((step) => returnedValue(step) ?? []);
  const results = returned.flatMap((node) => valuesIn(frame, node));
  return results.some(({ kind }) => kind === 'fresh') && !results.some(isPlace);
});

/** Whether a function, or one that called it, assigns a property of this name on any object. */
function mayAssign(frame: Frame | undefined, key: string): boolean {
  for (; frame; frame = frame.call?.frame) {
    const { assignedKeys } = lowered(frame.source, frame.fn);
    if (assignedKeys.has(key) || assignedKeys.has(undefined)) return true;
  }
  return false;
}

/** Whether `get`, `find` or `at` on a value looks something up. On anything else, `get` may make what it returns. */
function holdsElements(value: Value, method: string): boolean {
  if (value.kind !== 'place' || DOM_QUERIES.has(method)) return true;
  const type = typeOf(value.frame.source, value.node);
  return isCollection(type) || (method !== 'get' && isBare(type) && value.path.length > 0);
}
