import type { TSESTree } from '@typescript-eslint/utils';
import {
  isClass,
  isFunction,
  literalKey,
  thisBinder,
  unwrap,
  walk,
  type ClassNode,
  type FunctionNode,
  type Node,
} from './ast.js';
import { readClass, readInterface } from './classes.js';
import { createOwner, type Accessor, type ClassModel, type Field, type Method, type Owner } from './members.js';
import { memo, memoOfPair } from '../memo.js';
import {
  asDescriptor,
  declareDescriptor,
  prototypeHolder,
  readConstructorFunction,
  readObject,
  type Descriptor,
} from './objects.js';
import type { Reach } from './modules.js';
import { originOf } from './origins.js';
import { sourceOf, lacksTypeScopes, variableOf, type Source } from './source.js';

export type Implemented<T> = T & { readonly fn: FunctionNode };

/** What a file declares. */
export interface FileModel {
  readonly classes: ReadonlyMap<Node, ClassModel>;
  /** Accessors with a body. */
  readonly getters: readonly Implemented<Accessor>[];
  readonly setters: readonly Implemented<Accessor>[];
  /** Accessors of abstract classes and interfaces. */
  readonly signatures: readonly Accessor[];
  /** Fields and methods of classes. */
  readonly fields: readonly Field[];
  readonly methods: readonly Implemented<Method>[];
  /** The owner that `this` means in a function of an object literal or a descriptor. */
  readonly objectOwners: ReadonlyMap<Node, Owner>;
  /** The expression that each owner of descriptors stands for. */
  readonly targets: ReadonlyMap<Owner, Node>;
}

export const modelOf = memo((source: Source): FileModel => {
  const classes = new Map<Node, ClassModel>();
  const objects = new Set<TSESTree.ObjectExpression>();
  const descriptors = new Map<Node, Descriptor>();
  const interfaces = new Set<TSESTree.TSInterfaceDeclaration>();

  const noteProperty = (property: Node | undefined): void => {
    if (property?.type !== 'Property' || property.parent.type !== 'ObjectExpression') return;
    if (property.kind !== 'init') return void objects.add(property.parent);
    const name = literalKey(property.key, property.computed);
    const descriptor = name === 'get' || name === 'set' ? asDescriptor(source, property.parent) : undefined;
    if (descriptor) descriptors.set(property.parent, descriptor);
  };

  const mayHaveDescriptors = ['definePropert', 'Object.create'].some((text) => source.code.text.includes(text));
  for (const block of blocksOf(source)) {
    if (isClass(block)) {
      classes.set(block, classModel(source, block));
    } else if (block.type === 'TSMethodSignature') {
      const holder = block.parent.parent;
      if (block.kind !== 'method' && holder.type === 'TSInterfaceDeclaration') interfaces.add(holder);
    } else if (isFunction(block)) {
      noteProperty(block.parent);
      if (!mayHaveDescriptors) continue;
      const id = block.parent?.type === 'VariableDeclarator' ? block.parent.id : block.id;
      const variable = id?.type === 'Identifier' ? variableOf(source, id) : undefined;
      for (const { identifier } of variable?.references ?? []) noteProperty(identifier.parent);
    }
  }

  const targets = readDescriptors(source, descriptors.values());
  const objectLike = [...[...objects].map((node) => readObject(source, node)), ...targets.keys()];
  const owners = [
    ...[...classes.values()].flatMap(({ instance, statics }) => [instance, statics]),
    ...[...interfaces].map((node) => readInterface(source, node)),
    ...objectLike,
  ];
  return { classes, targets, objectOwners: ownersByFunction(objectLike), ...listDeclarations(owners) };
});

/** Every class, function and signature of a file. Each has a scope, so ESLint's list of those saves a walk. */
function blocksOf(source: Source): Node[] {
  const { code } = source;
  const lacksSignatures = lacksTypeScopes(source);
  if (code.scopeManager && !lacksSignatures) return code.scopeManager.scopes.map(({ block }) => block);
  const blocks: Node[] = [];
  const isBlock = (node: Node): boolean =>
    isClass(node) || isFunction(node) || (lacksSignatures && node.type === 'TSMethodSignature');
  walk(code.ast, code.visitorKeys, (node) => (isBlock(node) ? blocks.push(node) : true));
  return blocks.sort((a, b) => a.range[0] - b.range[0]);
}

/** Descriptors that are defined on the same target share an owner. */
function readDescriptors(source: Source, descriptors: Iterable<Descriptor>): Map<Owner, Node> {
  const targets = new Map<Owner, Node>();
  const instances = new Map<unknown, Owner>();
  const singles = new Map<unknown, Owner>();
  for (const descriptor of descriptors) {
    const holder = prototypeHolder(descriptor.target);
    const node = unwrap(holder ?? descriptor.target);
    const variable = node.type === 'Identifier' ? (variableOf(source, node) ?? node.name) : undefined;
    const identity = variable ?? (node.type === 'ThisExpression' ? thisBinder(node) : node);
    const known = holder ? instances : singles;
    let owner = known.get(identity);
    if (!owner) {
      owner = createOwner(source, 'descriptors', node, node.type === 'Identifier' ? node.name : undefined);
      if (holder) readConstructorFunction(owner, node);
      known.set(identity, owner);
      targets.set(owner, descriptor.target);
    }
    declareDescriptor(owner, descriptor);
  }
  return targets;
}

function ownersByFunction(owners: readonly Owner[]): Map<Node, Owner> {
  const result = new Map<Node, Owner>();
  for (const owner of owners) {
    if (owner.init) result.set(owner.init, owner);
    for (const { getter, setter, method } of owner.members.values()) {
      for (const routine of [getter, setter, method]) if (routine?.fn) result.set(routine.fn, owner);
    }
  }
  return result;
}

type Declarations = Pick<FileModel, 'fields' | 'getters' | 'signatures' | 'methods' | 'setters'>;

function listDeclarations(owners: readonly Owner[]): Declarations {
  const getters: Implemented<Accessor>[] = [];
  const setters: Implemented<Accessor>[] = [];
  const signatures: Accessor[] = [];
  const fields: Field[] = [];
  const methods: Implemented<Method>[] = [];
  for (const owner of owners) {
    for (const { getter, setter, field, method } of owner.members.values()) {
      if (isImplemented(getter)) getters.push(getter);
      else if (getter && owner.kind !== 'descriptors') signatures.push(getter);
      if (isImplemented(setter)) setters.push(setter);
      else if (setter && owner.kind !== 'descriptors') signatures.push(setter);
      if (owner.kind !== 'class') continue;
      if (field) fields.push(field);
      if (isImplemented(method)) methods.push(method);
    }
  }
  return { getters, setters, signatures, fields, methods };
}

export function isImplemented<T extends Accessor | Method>(routine: T | undefined): routine is Implemented<T> {
  return routine?.fn !== undefined;
}

const classIn = memoOfPair(readClass);

export function classModel(near: Source, node: ClassNode): ClassModel {
  return classIn(sourceOf(node, near), node);
}

/** The class that an expression names. */
export function classNamed(source: Source, expression: Node, reach?: Reach): ClassModel | undefined {
  const { node } = originOf(source, expression, reach);
  return isClass(node) ? classModel(source, node) : undefined;
}

/** What the instances of a constructor function have. */
export const constructedBy = memoOfPair((source: Source, fn: FunctionNode): Owner | undefined => {
  const described = modelOf(source).objectOwners.get(fn);
  if (described?.init === fn) return described;
  const id = fn.parent.type === 'VariableDeclarator' ? fn.parent.id : fn.id;
  if (id?.type !== 'Identifier' || fn.type === 'ArrowFunctionExpression') return undefined;
  const owner = createOwner(source, 'descriptors', id, id.name);
  readConstructorFunction(owner, id);
  return owner.init && owner;
});

/** The owner that `this` means at a node. */
export function ownerAt(source: Source, node: Node): Owner | undefined {
  const binder = thisBinder(node);
  if (!binder) return undefined;
  const element = binder.parent?.type === 'MethodDefinition' ? binder.parent : binder;
  const holder = element.parent?.type === 'ClassBody' ? element.parent.parent : undefined;
  if (!holder) return modelOf(sourceOf(binder, source)).objectOwners.get(binder);
  const isStatic = element.type === 'StaticBlock' || ('static' in element && element.static);
  return classModel(source, holder)?.[isStatic ? 'statics' : 'instance'];
}
