import type { TSESTree } from '@typescript-eslint/utils';
import {
  AMBIGUOUS_PRODUCERS,
  ARRAY_PRODUCING_FUNCTIONS,
  ARRAY_PRODUCING_METHODS,
  ELEMENT_METHODS,
  PROMISE_CHAINING_METHODS,
  PROMISE_STARTERS,
  RETURNS_RECEIVER,
  SET_PRODUCING_METHODS,
  STRING_PRODUCING_FUNCTIONS,
  STRING_PRODUCING_METHODS,
  TYPED_ARRAY_FUNCTIONS,
} from '../knowledge/builtins.js';
import { COMPUTES_SIGNAL, SIGNAL_MAKERS, STARTS_SIGNAL } from '../knowledge/signals.js';
import {
  findProperty,
  isClass,
  isFunction,
  lastName,
  literalKey,
  parametersOf,
  receiverOf,
  returnedBy,
  unwrap,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../model/ast.js';
import { classModel, classNamed, ownerAt } from '../model/file.js';
import { findMember } from '../model/hierarchy.js';
import { jsdocOf, jsdocType } from '../model/jsdoc.js';
import type { Field, Member, Owner, Routine } from '../model/members.js';
import { memo } from '../memo.js';
import { ownAccessesOf } from '../model/occurrences.js';
import { originOf } from '../model/origins.js';
import { sourceOf, globalName, isReassigned, isTypeScript, keyName, variableOf, type Source } from '../model/source.js';
import { store } from '../project/store.js';
import { MAX_HOPS } from '../knowledge/limits.js';
import { typeOfAnnotation, typeOfInstance } from './annotations.js';
import {
  BOOLEAN,
  eitherType,
  frozen,
  isBare,
  isCollection,
  isSignal,
  named,
  NUMBER,
  plain,
  typeOfLiteral,
  UNKNOWN_TYPE,
  type TypeInfo,
} from './info.js';
import { typeOfJsdoc } from './jsdoc.js';

/** Types as the syntax shows them: by annotations, JSDoc, initialisers and what built-ins return. */
export class Inference {
  readonly #source: Source;
  readonly #known = new Map<object, TypeInfo>();

  constructor(source: Source) {
    this.#source = source;
  }

  expression(node: Node): TypeInfo {
    const home = this.#homeOf(node);
    return home.#once(node, () => home.#expression(node));
  }

  /** What the member's annotation or JSDoc says, if it has any. */
  declared(declaration: Field | Routine): TypeInfo | undefined {
    const { source } = declaration.member.owner;
    const annotation = annotationOf(declaration);
    if (annotation) return typeOfAnnotation(source, annotation);
    const text = isTypeScript(source) ? undefined : jsdocType(jsdocOf(source, declaration.node));
    return text === undefined ? undefined : typeOfJsdoc(source, text, declaration.node);
  }

  /** The type that reading a member gives. */
  member(member: Member): TypeInfo {
    if (member.owner.source !== this.#source) return inferenceFor(member.owner.source).member(member);
    return this.#once(member, () => {
      const { getter, setter, field } = member;
      const declared =
        (getter && this.declared(getter)) ?? (setter && this.declared(setter)) ?? (field && this.declared(field));
      if (declared) return declared;
      if (getter) return this.#result(getter.fn);
      if (!field) return member.method ? plain('function') : UNKNOWN_TYPE;
      const initial = field.value ? this.expression(field.value) : plain('nullish');
      const isTelling = initial.kind !== 'nullish' && (isTypeScript(this.#source) || !isBare(initial));
      return isTelling ? initial : this.#assigned(member.owner, member.name);
    });
  }

  /** Each file keeps the answers about its own nodes. */
  #homeOf(node: Node): Inference {
    const source = sourceOf(node, this.#source);
    return source === this.#source ? this : inferenceFor(source);
  }

  /** Remembers answers, and gives "unknown" to a question that leads back to itself or goes too deep. */
  #once(key: object, infer: () => TypeInfo): TypeInfo {
    let type = this.#known.get(key);
    if (type) return type;
    if (store.openInferences >= MAX_HOPS) return UNKNOWN_TYPE;
    this.#known.set(key, UNKNOWN_TYPE);
    store.openInferences++;
    try {
      type = infer();
    } finally {
      store.openInferences--;
    }
    this.#known.set(key, type);
    return type;
  }

  #expression(node: Node): TypeInfo {
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSTypeAssertion': {
        const { typeAnnotation: annotation, expression } = node;
        if (annotation.type === 'TSAnyKeyword') return this.expression(expression);
        if (annotation.type !== 'TSTypeReference' || lastName(annotation.typeName) !== 'const')
          return typeOfAnnotation(this.#source, annotation);
        return frozen(
          expression.type === 'ArrayExpression' && expression.elements.every((each) => each?.type !== 'SpreadElement')
            ? plain('tuple')
            : this.expression(expression),
        );
      }
      case 'ChainExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
        return this.expression(node.expression);
      case 'ArrayExpression':
        return plain('array');
      case 'ObjectExpression':
        return { ...plain('other'), shape: node };
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return plain('function');
      case 'TemplateLiteral':
        return plain('string');
      case 'Literal':
        if ('regex' in node) return plain('other');
        return node.raw === 'null' ? plain('nullish') : typeOfLiteral(node.value);
      case 'BinaryExpression':
      case 'UnaryExpression':
      case 'UpdateExpression':
        return typeOfOperation(node.operator);
      case 'ImportExpression':
        return plain('promise');
      case 'ConditionalExpression':
        return this.#oneOf([node.consequent, node.alternate]);
      case 'LogicalExpression':
        return this.#oneOf(node.operator === '&&' ? [node.right] : [node.left, node.right]);
      case 'AssignmentExpression':
        return node.operator === '=' ? this.expression(node.right) : this.#oneOf([node.left, node.right]);
      case 'ThisExpression': {
        const owner = ownerAt(this.#source, node);
        return owner?.class && !owner.isStatic ? typeOfInstance(this.#source, owner.class.node) : UNKNOWN_TYPE;
      }
      case 'Identifier':
        return this.#variable(node);
      case 'MemberExpression':
        return this.#property(node.object, keyName(this.#source, node.property, node.computed));
      case 'NewExpression':
        return this.#instance(node);
      case 'CallExpression':
        return this.#call(node);
      default:
        return UNKNOWN_TYPE;
    }
  }

  /** In JavaScript, a fallback such as `items ?? []` shows what the other side is. */
  #oneOf(nodes: readonly Node[]): TypeInfo {
    const types = nodes.map((node) => this.expression(node));
    const known = types.filter((type) => type.kind !== 'nullish' && !isBare(type));
    return eitherType(known.length > 0 && !isTypeScript(this.#source) ? known : types);
  }

  #variable(node: TSESTree.Identifier): TypeInfo {
    const variable = variableOf(this.#source, node);
    const id = variable?.defs[0]?.name;
    if (!variable || id?.type !== 'Identifier') return node.name === 'undefined' ? plain('nullish') : UNKNOWN_TYPE;
    return this.#once(variable, () => {
      if (variable.defs[0]?.type === 'ImportBinding') {
        const declared = originOf(this.#source, id).variable?.identifiers[0];
        return declared && declared !== id ? this.expression(declared) : UNKNOWN_TYPE;
      }
      if (id.typeAnnotation) return typeOfAnnotation(this.#source, id.typeAnnotation.typeAnnotation);
      const { parent } = id;
      if (parent.type === 'RestElement' && parent.parent.type !== 'ObjectPattern') return plain('array');
      if (parent.type === 'AssignmentPattern') return this.expression(parent.right);
      const holder = parent.type === 'Property' ? parent.parent.parent : undefined;
      if (parent.type === 'Property' && holder?.type === 'VariableDeclarator' && holder.init) {
        return this.#property(holder.init, literalKey(parent.key, parent.computed));
      }
      if (parent.type !== 'VariableDeclarator') return this.#documentedParameter(id);
      const loop = parent.parent.parent;
      if (loop.type === 'ForOfStatement' && loop.left === parent.parent) return this.#element(loop.right, 'array');
      const text = isTypeScript(this.#source) ? undefined : jsdocType(jsdocOf(this.#source, parent.parent));
      if (text !== undefined) return typeOfJsdoc(this.#source, text, id);
      const values = isReassigned(variable)
        ? variable.references.flatMap(({ writeExpr }) => writeExpr ?? [])
        : [parent.init ?? []].flat();
      return values.length > 0 ? this.#oneOf(values) : UNKNOWN_TYPE;
    });
  }

  #documentedParameter(id: TSESTree.Identifier): TypeInfo {
    const { parent } = id;
    if (!isFunction(parent) || isTypeScript(this.#source)) return UNKNOWN_TYPE;
    const comment = jsdocOf(this.#source, parent.type === 'FunctionDeclaration' ? parent : parent.parent);
    const tag = comment
      .split(/(?=@param)/)
      .find((each) => /\}\s*\[?([\w$]+)/.exec(each)?.[1] === id.name && each.startsWith('@param'));
    const text = tag && jsdocType(tag);
    return text ? typeOfJsdoc(this.#source, text, id) : UNKNOWN_TYPE;
  }

  #ownerOf(object: Node): Owner | undefined {
    const node = unwrap(object);
    if (node.type === 'ThisExpression') return ownerAt(this.#source, node);
    const { shape } = this.expression(object);
    return isClass(shape) ? classModel(this.#source, shape)?.instance : classNamed(this.#source, node)?.statics;
  }

  #property(object: Node, name: string | undefined): TypeInfo {
    if (name === undefined || /^\d+$/.test(name)) return this.#element(object);
    const owner = this.#ownerOf(object);
    if (owner) {
      const member = findMember(owner, name);
      return member ? this.member(member) : this.#assigned(owner, name);
    }
    const { shape } = this.expression(object);
    if (shape?.type === 'ObjectExpression') {
      const property = findProperty(shape, name);
      return property?.kind === 'init' ? this.expression(property.value) : UNKNOWN_TYPE;
    }
    const annotation = signatureIn(shape, name)?.typeAnnotation;
    return annotation ? typeOfAnnotation(this.#source, annotation.typeAnnotation) : UNKNOWN_TYPE;
  }

  #element(collection: Node, kind?: TypeInfo['kind']): TypeInfo {
    const type = this.expression(collection);
    return type.element && (!kind || type.kind === kind) ? typeOfAnnotation(this.#source, type.element) : UNKNOWN_TYPE;
  }

  /** A field without a telling initialiser has the type of what its class assigns to it, or does with it. */
  #assigned(owner: Owner, name: string): TypeInfo {
    if (isTypeScript(owner.source) && !owner.members.has(name)) return UNKNOWN_TYPE;
    const uses = ownAccessesOf(owner, name).map((access) => ({ access, parent: withWrappers(access).parent }));
    const values = uses.flatMap(({ access, parent }) =>
      parent?.type === 'AssignmentExpression' && unwrap(parent.left) === access ? parent.right : [],
    );
    const type = values.length > 0 ? this.#oneOf(values) : UNKNOWN_TYPE;
    if (type.kind !== 'nullish' && !isBare(type)) return type;
    const members = new Set(
      uses.map(({ parent }) => (parent?.type === 'MemberExpression' ? lastName(parent) : undefined)),
    );
    return members.has('splice') || (members.has('push') && members.has('length') && members.has('map'))
      ? plain('array')
      : UNKNOWN_TYPE;
  }

  #instance({ callee, typeArguments }: TSESTree.NewExpression): TypeInfo {
    const definition = originOf(this.#source, callee).node;
    if (isClass(definition)) return typeOfInstance(this.#source, definition);
    const global = globalName(this.#source, callee) ?? '';
    const name = lastName(callee) ?? '';
    const isBuiltin = global === name && !(definition.type === 'Identifier' && variableOf(this.#source, definition));
    return isBuiltin ? { ...named(name), element: typeArguments?.params.at(-1) } : { ...UNKNOWN_TYPE, names: [name] };
  }

  #call(node: TSESTree.CallExpression): TypeInfo {
    const global = globalName(this.#source, node.callee) ?? '';
    const [first] = node.arguments;
    if (ARRAY_PRODUCING_FUNCTIONS.has(global)) return plain('array');
    if (STRING_PRODUCING_FUNCTIONS.has(global)) return plain('string');
    if (
      global === 'fetch' ||
      PROMISE_STARTERS.has(global) ||
      (global.startsWith('Promise.') && global !== 'Promise.withResolvers')
    )
      return plain('promise');
    if (first && global === 'Object.freeze') return frozen(this.expression(first));
    if (first && (global === 'Object.assign' || global === 'structuredClone')) return this.expression(first);
    const typedArray = TYPED_ARRAY_FUNCTIONS.exec(global)?.[1];
    if (typedArray) return named(typedArray);
    const signal = SIGNAL_MAKERS.get(global);
    if (signal) return { ...UNKNOWN_TYPE, names: [signal], content: this.#contentOf(node, global) };
    const content = first ? undefined : this.expression(node.callee).content;
    if (content) return content;

    const receiver = receiverOf(node);
    const name = lastName(node.callee) ?? '';
    if (!receiver) return this.#result(originOf(this.#source, node.callee).node);
    const owner = this.#ownerOf(receiver);
    const method = owner && findMember(owner, name)?.method;
    if (method)
      return this.#once(method, () =>
        method.fn?.async ? plain('promise') : (this.declared(method) ?? this.#result(method.fn)),
      );
    const { node: callee } = originOf(this.#source, node.callee);
    return isFunction(callee) ? this.#result(callee) : this.#builtinCall(node, receiver, name);
  }

  /** The type of what a new signal holds. */
  #contentOf({ typeArguments, arguments: [first] }: TSESTree.CallExpression, maker: string): TypeInfo {
    const [written, another] = typeArguments?.params ?? [];
    if (written) return another ? UNKNOWN_TYPE : typeOfAnnotation(this.#source, written);
    if (COMPUTES_SIGNAL.has(maker)) return this.#result(first);
    const initial = first && STARTS_SIGNAL.has(maker) ? this.expression(first) : UNKNOWN_TYPE;
    return initial.kind === 'nullish' ? UNKNOWN_TYPE : initial;
  }

  #builtinCall(node: TSESTree.CallExpression, receiver: Node, name: string): TypeInfo {
    if (name === 'asReadonly' && isSignal(this.expression(receiver)))
      return { ...this.expression(receiver), names: ['Signal'] };
    if (SET_PRODUCING_METHODS.has(name)) return this.expression(receiver).kind === 'set' ? named('Set') : UNKNOWN_TYPE;
    if (name === 'subarray' && this.expression(receiver).kind === 'typed-array') return this.expression(receiver);
    if (ELEMENT_METHODS.has(name)) return this.#element(receiver);
    const [, initial] = node.arguments;
    if (name === 'reduce' && initial)
      return isCollection(this.expression(receiver)) ? this.expression(initial) : UNKNOWN_TYPE;
    if (name === 'toArray') return this.#iteratesBuiltin(receiver) ? plain('array') : UNKNOWN_TYPE;
    const produces = ARRAY_PRODUCING_METHODS.has(name);
    if (!produces && name !== 'split' && !RETURNS_RECEIVER.has(name) && !PROMISE_CHAINING_METHODS.has(name)) {
      return STRING_PRODUCING_METHODS.has(name) ||
        (name.startsWith('replace') && this.expression(receiver).kind === 'string')
        ? plain('string')
        : UNKNOWN_TYPE;
    }
    const type = this.expression(receiver);

    if (name === 'split') {
      const [separator] = node.arguments;
      const splitsText =
        isBare(type) && separator && (this.expression(separator).kind === 'string' || 'regex' in separator);
      return type.kind === 'string' || splitsText ? plain('array') : UNKNOWN_TYPE;
    }
    if (PROMISE_CHAINING_METHODS.has(name)) return type.kind === 'promise' ? type : UNKNOWN_TYPE;
    if (type.kind === 'typed-array' || (type.kind === 'string' && AMBIGUOUS_PRODUCERS.has(name))) return type;
    if (type.kind === 'array' || type.kind === 'tuple') return produces ? plain('array') : type;
    // Nothing but arrays has `toSorted` and its kin.
    return isBare(type) && name.startsWith('to') ? plain('array') : UNKNOWN_TYPE;
  }

  /** As in `map.values().filter(…)`. */
  #iteratesBuiltin(iterator: Node): boolean {
    for (let node = unwrap(iterator); node.type === 'CallExpression';) {
      const receiver = receiverOf(node);
      if (!receiver) break;
      if (/^(keys|values|entries)$/.test(lastName(node.callee) ?? '')) return isCollection(this.expression(receiver));
      node = unwrap(receiver);
    }
    return false;
  }

  #result(fn: Node | undefined): TypeInfo {
    if (!isFunction(fn) || fn.generator) return UNKNOWN_TYPE;
    if (fn.async) return plain('promise');
    if (fn.returnType) return typeOfAnnotation(this.#source, fn.returnType.typeAnnotation);
    const home = this.#homeOf(fn);
    return home.#once(fn.body, () => home.#returned(fn));
  }

  #returned(fn: FunctionNode): TypeInfo {
    const values = returnedBy(fn, this.#source.code.visitorKeys);
    return values.length > 0 ? this.#oneOf(values) : UNKNOWN_TYPE;
  }
}

export const inferenceFor: (source: Source) => Inference = memo((source) => new Inference(source));

/** The annotation that gives a member's type: of a field, of a getter's or method's result, of a setter's parameter. */
export function annotationOf(declaration: Field | Routine): TSESTree.TypeNode | undefined {
  if (!('signature' in declaration)) return declaration.annotation;
  const { signature, member } = declaration;
  if (member.setter !== declaration) return signature.returnType?.typeAnnotation;
  const [parameter] = parametersOf(signature);
  const typed = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  return typed && 'typeAnnotation' in typed ? typed.typeAnnotation?.typeAnnotation : undefined;
}

function signatureIn(shape: Node | undefined, name: string): TSESTree.TSPropertySignature | undefined {
  const members =
    shape?.type === 'TSTypeLiteral' ? shape.members : shape?.type === 'TSInterfaceDeclaration' ? shape.body.body : [];
  return members.find(
    (each): each is TSESTree.TSPropertySignature =>
      each.type === 'TSPropertySignature' && literalKey(each.key, each.computed) === name,
  );
}

/** `+` may join strings, so it says least. */
function typeOfOperation(operator: string): TypeInfo {
  if (operator === 'void') return plain('nullish');
  if (/^([!=]==?|[<>]=?|!|in|instanceof|delete)$/.test(operator)) return BOOLEAN;
  return operator === '+' || operator === 'typeof' ? plain('primitive') : NUMBER;
}
