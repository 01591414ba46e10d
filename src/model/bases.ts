// What an owner inherits from: a class, a constructor function, or what a mixin makes.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_LINKS } from '../knowledge/limits.js';
import { isClass, isFunction, lastName, parametersOf, returnedBy, unwrap, type Node } from './ast.js';
import { classModel, constructedBy, modelOf, ownerAt } from './file.js';
import type { Owner } from './members.js';
import { prototypeHolder } from './objects.js';
import { originOf } from './origins.js';
import { globalName, isReassigned, sourceOf, variableOf, type Source, type Variable } from './source.js';

export type Base = Owner | 'none' | 'unknown';

/** One climb from an owner to its last base. A mixin's base depends on the call that the climb came through. */
export class Ancestry {
  readonly #arguments = new Map<Variable | undefined, Node>();
  #steps = 0;

  baseOf(owner: Owner): Base {
    const { source, node } = owner;
    if (owner.class) {
      const { superClass } = owner.class.node;
      return superClass ? this.#madeBy(source, superClass, owner.isStatic) : 'none';
    }
    if (node.type === 'TSInterfaceDeclaration') return node.extends?.length ? 'unknown' : 'none';
    if (node.type === 'ObjectExpression' && owner.kind === 'object') {
      const isOpen = owner.members.has('__proto__') || node.properties.some(({ type }) => type !== 'Property');
      // An object that is passed on may be mixed into anything.
      return isOpen || node.parent.type !== 'VariableDeclarator' ? 'unknown' : 'none';
    }
    if (owner.init) {
      const base = baseOfFunction(source, node);
      return base ? this.#madeBy(source, base, false) : 'unknown';
    }
    // Descriptors add to whatever their target already has.
    const target = modelOf(source).targets.get(owner) ?? node;
    if (unwrap(target).type === 'ThisExpression') return ownerAt(source, target) ?? 'unknown';
    const holder = prototypeHolder(target);
    return this.#madeBy(source, holder ?? target, !holder);
  }

  #madeBy(source: Source, expression: Node, isStatic: boolean): Base {
    this.#steps = 0;
    const node = this.#constructorOf(source, expression);
    if (isClass(node)) return classModel(source, node)[isStatic ? 'statics' : 'instance'];
    return (isFunction(node) && !isStatic && constructedBy(sourceOf(node, source), node)) || 'unknown';
  }

  #constructorOf(source: Source, expression: Node): Node | undefined {
    if (++this.#steps > MAX_LINKS) return undefined;
    const { node, variable } = originOf(source, expression, 'dependencies');
    if (node.type === 'CallExpression') return this.#resultOf(source, node);
    const argument = node.type === 'Identifier' ? this.#arguments.get(variable) : undefined;
    return argument ? this.#constructorOf(source, argument) : node;
  }

  /** As in `lockable(Control)`, where `lockable` returns a class that extends its parameter. */
  #resultOf(source: Source, call: TSESTree.CallExpression): Node | undefined {
    const fn = this.#constructorOf(source, call.callee);
    if (!isFunction(fn) || call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
    const [result, another] = returnedBy(fn, sourceOf(fn, source).code.visitorKeys);
    if (!result || another) return undefined;
    for (const [index, parameter] of parametersOf(fn).entries()) {
      const [id, fallback] = parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter];
      const variable = id.type === 'Identifier' ? variableOf(source, id) : undefined;
      const argument = call.arguments[index] ?? fallback;
      if (variable && argument && !isReassigned(variable)) this.#arguments.set(variable, argument);
    }
    return this.#constructorOf(source, result);
  }
}

/** The `Base` of `Tank.prototype = Object.create(Base.prototype)` or `inherits(Tank, Base)`. */
function baseOfFunction(source: Source, name: Node): Node | undefined {
  for (const { identifier } of name.type === 'Identifier' ? (variableOf(source, name)?.references ?? []) : []) {
    const { parent } = identifier;
    if (
      parent.type === 'CallExpression' &&
      parent.arguments[0] === identifier &&
      /inherits$|^__extends$/.test(lastName(parent.callee) ?? '')
    )
      return parent.arguments[1];
    const value = prototypeHolder(parent) && parent.parent?.type === 'AssignmentExpression' && parent.parent.right;
    if (value && value.type === 'CallExpression' && globalName(source, value.callee) === 'Object.create')
      return value.arguments[0] && prototypeHolder(value.arguments[0]);
  }
  return undefined;
}
