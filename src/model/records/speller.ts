// Turns the expressions and names of one file into terms.
import type { TSESTree } from '@typescript-eslint/utils';
import { ITERATING_METHODS, RETURNS_ARGUMENT, SORTING_METHODS } from '../../knowledge/builtins.js';
import { MAX_TERM_DEPTH, MAX_TERM_PARTS } from '../../knowledge/limits.js';
import { memo } from '../../memo.js';
import { isFunction, lastName, literalKey, parametersOf, receiverOf, stringValue, thisBinder } from '../ast.js';
import type { FunctionNode, Node } from '../ast.js';
import { requiredBy } from '../commonjs.js';
import { isTypeScript, keyName, variableNamed, variableOf, type Source, type Variable } from '../source.js';
import { attachedTo, insertedAt } from './additions.js';
import { spellType } from './annotations.js';
import { castOf, documentedType, typeInComment } from './documented.js';
import { scopeOf } from './scopes.js';
import { Shapes } from './shapes.js';
import {
  container,
  either,
  entriesOf,
  isTelling,
  madeFrom,
  NOTHING,
  OTHER_OBJECT,
  PRIMITIVE,
  TEXT,
  UNKNOWN,
  type Named,
  type Term,
} from './terms.js';

type Definition = Variable['defs'][number];

export class Speller {
  readonly source: Source;
  /** The path that the file's imports start from. */
  readonly file: string;
  readonly shapes = new Shapes(this);
  readonly #variables = new Map<Variable | string, Term>();
  readonly #calls = new Map<Node, Term>();
  readonly #members = new Map<Term, Map<string, Term>>();
  readonly #modules = new Map<string, Term>();
  readonly #pending: (() => void)[] = [];
  #depth = 0;

  constructor(source: Source, file: string) {
    this.source = source;
    this.file = file;
  }

  /** Declarations refer to each other in circles, so each is made empty and is filled once the open term is done. */
  later(fill: () => void): void {
    this.#pending.push(fill);
    if (this.#depth === 0) this.#nested(() => UNKNOWN);
  }

  #nested(spell: () => Term): Term {
    if (this.#depth >= MAX_TERM_DEPTH) return UNKNOWN;
    this.#depth++;
    const term = spell();
    if (this.#depth === 1) for (let fill = this.#pending.pop(); fill; fill = this.#pending.pop()) fill();
    this.#depth--;
    return term;
  }

  expression(node: Node | null | undefined): Term {
    return node ? this.#nested(() => castOf(this, node) ?? this.#expression(node)) : UNKNOWN;
  }

  type(node: Node | null | undefined): Term {
    return node ? this.#nested(() => spellType(this, node)) : UNKNOWN;
  }

  module(specifier: Node | null | undefined, isRequired = false): Term {
    const text = specifier ? stringValue(specifier) : undefined;
    if (text === undefined) return UNKNOWN;
    const key = `${isRequired} ${text}`;
    let term = this.#modules.get(key);
    if (!term) this.#modules.set(key, (term = { is: 'module', file: this.file, specifier: text, isRequired }));
    return term;
  }

  /** What is spelt alike is one term, so that it is kept once and worked out once. */
  #member(of: Term, name: string): Term {
    let members = this.#members.get(of);
    if (!members) this.#members.set(of, (members = new Map<string, Term>()));
    let term = members.get(name);
    if (!term) members.set(name, (term = { is: 'member', of, name }));
    return term;
  }

  /** The name that a comment or a template spells, as seen from a node. */
  named(name: string, at: Node): Term {
    return this.#variable(variableNamed(this.source, name, at) ?? name);
  }

  /** The value that a pattern, or a name in one, is given. */
  bound(target: Node): Term {
    return this.#nested(() => this.#bound(target));
  }

  #expression(node: Node): Term {
    switch (node.type) {
      case 'Identifier':
        return node.name === 'undefined' ? NOTHING : this.#variable(variableOf(this.source, node) ?? node.name);
      case 'ThisExpression':
      case 'Super':
        return this.#self(node);
      case 'MemberExpression': {
        const name = keyName(this.source, node.property, node.computed);
        const of = this.expression(node.object);
        if (!isTelling(of)) return UNKNOWN;
        if (name === undefined || name.startsWith('[')) return { is: 'element', of, how: 'indexed' };
        return /^\d/.test(name)
          ? { is: 'element', of, how: 'indexed', position: Number(name) }
          : this.#member(of, name);
      }
      case 'TSQualifiedName':
        return this.#member(this.expression(node.left), node.right.name);
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node);
      case 'TSAsExpression':
      case 'TSTypeAssertion': {
        const type = this.type(node.typeAnnotation);
        return type === UNKNOWN ? this.expression(node.expression) : type;
      }
      case 'ChainExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'TSInstantiationExpression':
        return this.expression(node.expression);
      case 'ConditionalExpression':
        return either([this.expression(node.consequent), this.expression(node.alternate)]);
      case 'LogicalExpression':
        return either([node.operator === '&&' ? NOTHING : this.expression(node.left), this.expression(node.right)]);
      case 'AssignmentExpression':
        if (node.operator === '=') return this.expression(node.right);
        return /^[?|&]{2}/.test(node.operator)
          ? either([this.expression(node.left), this.expression(node.right)])
          : PRIMITIVE;
      case 'SequenceExpression':
        return this.expression(node.expressions.at(-1));
      case 'AwaitExpression':
        if (node.argument.type === 'ImportExpression') return this.module(node.argument.source);
        return { is: 'element', of: this.expression(node.argument), how: 'awaited' };
      case 'SpreadElement':
        return { is: 'element', of: this.expression(node.argument), how: 'iterated' };
      case 'ImportExpression':
        return container('promise', this.module(node.source));
      case 'ArrayExpression': {
        const elements = node.elements.slice(0, MAX_TERM_PARTS).map((each) => this.expression(each));
        const isWhole = elements.length > 0 && elements.length === node.elements.length;
        return container('list', isWhole ? either(elements) : madeFrom(elements));
      }
      case 'ObjectExpression':
        return this.shapes.ofLiteral(node);
      case 'ClassExpression':
      case 'ClassDeclaration':
        return this.shapes.ofClass(node).statics;
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.shapes.ofFunction(node);
      case 'Literal':
        return node.raw === 'null' ? NOTHING : typeof node.value === 'string' ? TEXT : PRIMITIVE;
      case 'TemplateLiteral':
        return TEXT;
      case 'BinaryExpression':
      case 'UnaryExpression':
      case 'UpdateExpression':
        return PRIMITIVE;
      default:
        return UNKNOWN;
    }
  }

  #call(node: TSESTree.CallExpression | TSESTree.NewExpression): Term {
    const specifier = requiredBy(node);
    if (specifier) return this.module(specifier, true);
    let term = this.#calls.get(node);
    if (term) return term;
    const { callee } = node;
    const given = node.arguments.slice(0, MAX_TERM_PARTS).map((each) => this.expression(each));
    const types = node.typeArguments?.params.map((each) => this.type(each)) ?? [];
    const of = this.expression(callee);
    const global = of.is === 'member' && of.of.is === 'global' ? `${of.of.name}.${of.name}` : '';
    const is = node.type === 'NewExpression' ? 'new' : 'call';
    if (is === 'new' && of.is === 'global' && /^(Array|Set|Map|WeakMap)$/.test(of.name))
      term = container(of.name.endsWith('Map') ? 'map' : 'list', types.at(-1) ?? madeFrom(given));
    else term = resultOfBuiltIn(global, given) ?? { is, of, parts: [...given, ...types].filter(isTelling) };
    this.#calls.set(node, term);
    return term;
  }

  #self(node: Node): Term {
    const binder = thisBinder(node);
    const first = isFunction(binder) ? binder.params[0] : undefined;
    if (first?.type === 'Identifier' && first.name === 'this') return this.type(first.typeAnnotation);
    const documented = isFunction(binder) ? typeInComment(this, binder, 'this') : undefined;
    if (documented) return documented;
    // A function that is declared by name, and uses `this`, is a constructor of its own objects.
    if (binder?.type === 'FunctionDeclaration' && !isTypeScript(this.source)) return OTHER_OBJECT;
    const target = binder?.parent?.type === 'AssignmentExpression' ? binder.parent.left : undefined;
    if (target?.type === 'MemberExpression') return this.expression(target.object);
    const element = binder?.parent?.type === 'MethodDefinition' ? binder.parent : binder;
    const holder = element?.parent;
    if (holder?.type === 'Property' && holder.parent.type === 'ObjectExpression') {
      const { parent } = holder.parent;
      if (parent.type !== 'VariableDeclarator') return UNKNOWN;
      return this.#declaredType(parent.id) ?? this.shapes.ofLiteral(holder.parent);
    }
    if (!element || holder?.type !== 'ClassBody') return UNKNOWN;
    const isStatic = element.type === 'StaticBlock' || ('static' in element && element.static);
    return this.shapes.ofClass(holder.parent)[isStatic ? 'statics' : 'instance'];
  }

  #variable(variable: Variable | string): Term {
    let term = this.#variables.get(variable);
    if (term) return term;
    if (typeof variable === 'string') term = { is: 'global', name: variable };
    else if (variable.defs[0]?.type === 'ImportBinding') term = this.#imported(variable.defs[0].node);
    if (term) {
      this.#variables.set(variable, term);
      return term;
    }

    const named: Named = { is: 'named', value: undefined, type: undefined };
    this.#variables.set(variable, named);
    this.later(() => {
      for (const definition of (variable as Variable).defs.slice(0, MAX_TERM_PARTS))
        this.#declare(named, variable as Variable, definition);
    });
    return named;
  }

  #imported(node: Node): Term {
    if (node.type === 'TSImportEqualsDeclaration') {
      const reference = node.moduleReference;
      if (reference.type === 'TSExternalModuleReference') return this.module(reference.expression, true);
      return this.expression(reference);
    }
    const of = this.module((node.parent as TSESTree.ImportDeclaration).source);
    if (node.type === 'ImportNamespaceSpecifier') return of;
    return this.#member(of, (node.type === 'ImportSpecifier' && literalKey(node.imported, false)) || 'default');
  }

  #declare(named: Named, variable: Variable, { type, name, node }: Definition): void {
    const add = (meaning: 'value' | 'type', term: Term): void =>
      void (named[meaning] = either([named[meaning] ?? NOTHING, term]));
    const declaration = node as Node;
    if (type === 'Variable' || type === 'Parameter') return add('value', this.#valueOf(variable, name));
    if (type === 'FunctionName' || (type === 'ClassName' && !isTypeScript(this.source)))
      named.scope ??= attachedTo(this, variable, declaration);
    switch (declaration.type) {
      case 'ClassDeclaration':
      case 'ClassExpression':
        add('value', this.shapes.ofClass(declaration).statics);
        return add('type', this.shapes.ofClass(declaration).declared);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'TSDeclareFunction':
        return add('value', this.shapes.ofFunction(declaration));
      case 'TSInterfaceDeclaration':
        return add('type', this.shapes.ofInterface(declaration));
      case 'TSTypeAliasDeclaration':
        named.computes = !/^TS(TypeLiteral|FunctionType|ConstructorType|ArrayType)$/.test(
          declaration.typeAnnotation.type,
        );
        return add('type', this.type(declaration.typeAnnotation));
      case 'TSEnumDeclaration':
        add('value', TEXT);
        return add('type', TEXT);
      case 'TSTypeParameter':
        return add('type', this.type(declaration.constraint));
      case 'TSModuleDeclaration':
        named.scope = declaration.body && scopeOf(this, declaration.body, named.scope);
        return;
      default:
        return add('value', UNKNOWN);
    }
  }

  /** TypeScript gives a variable the type of its first value. Without one, and in JavaScript, every value counts. */
  #valueOf(variable: Variable, name: Node): Term {
    const { parent } = name;
    const isBare = parent?.type === 'VariableDeclarator' && !parent.init && !/^For[IO]/.test(parent.parent.parent.type);
    const declared = this.#declaredType(name);
    const first = declared ?? (isBare ? NOTHING : this.#bound(name));
    // An empty collection gets its type from what is put into it.
    if (!declared && first.is === 'container' && first.element === UNKNOWN)
      return container(
        first.kind,
        madeFrom(variable.references.flatMap(({ identifier }) => insertedAt(this, identifier))),
      );
    const isConstant = parent?.type === 'VariableDeclarator' && parent.parent.kind === 'const';
    if (declared || isConstant || (first !== NOTHING && isTypeScript(this.source))) return first;
    const later = variable.references.filter((each) => each.isWrite() && !each.init);
    if (later.length > MAX_TERM_PARTS) return UNKNOWN;
    return either([first, ...later.map(({ identifier }) => this.bound(identifier))]);
  }

  #declaredType(target: Node): Term | undefined {
    if ('typeAnnotation' in target && target.typeAnnotation) return this.type(target.typeAnnotation);
    return target.type === 'Identifier' ? documentedType(this, target) : undefined;
  }

  #bound(target: Node): Term {
    const { parent } = target;
    const declared = target.type === 'Identifier' ? undefined : this.#declaredType(target);
    if (declared || !parent) return declared ?? UNKNOWN;
    if (isFunction(parent)) return this.#parameter(parent, target);
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.init ? this.expression(parent.init) : this.bound(parent.parent);
      case 'AssignmentExpression':
        return this.expression(parent.right);
      case 'AssignmentPattern': {
        const [given, fallback] = [this.bound(parent), this.expression(parent.right)];
        const isInferred = given === UNKNOWN && isTypeScript(this.source) && parent.parent.type !== 'Property';
        return isInferred && !isCallback(parent.parent) ? fallback : either([given, fallback]);
      }
      case 'ForOfStatement':
        return parent.await ? UNKNOWN : { is: 'element', of: this.expression(parent.right), how: 'iterated' };
      case 'ForInStatement':
      case 'UpdateExpression':
        return PRIMITIVE;
      case 'ArrayPattern': {
        const position = parent.elements.indexOf(target as TSESTree.DestructuringPattern);
        return { is: 'element', of: this.bound(parent), how: 'iterated', position };
      }
      case 'Property': {
        const name = keyName(this.source, parent.key, parent.computed);
        return name === undefined ? UNKNOWN : { is: 'member', of: this.bound(parent.parent), name };
      }
      case 'RestElement':
        return this.#declaredType(parent) ?? UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  /** A parameter without a type, as the `item` of `items.forEach((item) => …)`. */
  #parameter(fn: FunctionNode, parameter: Node): Term {
    const call = fn.parent;
    const receiver = call.type === 'CallExpression' && call.arguments[0] === fn ? receiverOf(call) : undefined;
    const method = (call.type === 'CallExpression' && lastName(call.callee)) || '';
    const position = parametersOf(fn).indexOf(parameter as TSESTree.Parameter);
    if (!receiver || !ITERATING_METHODS.has(method)) {
      const of = parameter.type === 'RestElement' ? undefined : this.#expectedType(fn);
      return of && isTelling(of) ? { is: 'parameter', of, position } : UNKNOWN;
    }
    const isElement = SORTING_METHODS.has(method) || position === (method.startsWith('reduce') ? 1 : 0);
    return isElement ? { is: 'element', of: this.expression(receiver), how: 'visited' } : UNKNOWN;
  }

  /** The type that a function is given by where it stands. */
  #expectedType(fn: FunctionNode): Term | undefined {
    const { parent } = fn;
    if (parent.type === 'VariableDeclarator') return this.#declaredType(parent.id);
    if (parent.type !== 'CallExpression' || parent.arguments.some(({ type }) => type === 'SpreadElement'))
      return undefined;
    const position = parent.arguments.indexOf(fn as TSESTree.Expression);
    return position < 0 ? undefined : { is: 'parameter', of: this.expression(parent.callee), position };
  }
}

/** For a function such as `Object.values`. */
function resultOfBuiltIn(name: string, given: readonly Term[]): Term | undefined {
  const [of = UNKNOWN, second] = given;
  if (name.startsWith('Math.')) return PRIMITIVE;
  if (name === 'Array.from' && !second) return container('list', { is: 'element', of, how: 'iterated' });
  if (name === 'Object.values') return container('list', { is: 'element', of, how: 'indexed' });
  if (name === 'Object.entries') return entriesOf({ is: 'element', of, how: 'indexed' });
  // A literal or a function that is filled gains members, and an instance keeps its class.
  if (name === 'Object.assign' && (of.is === 'function' || (of.is === 'object' && of.shape.kind === 'literal')))
    return madeFrom(given);
  return RETURNS_ARGUMENT.has(name) ? of : undefined;
}

/** Whether a function's parameters may get their types from where it stands. */
function isCallback(fn: Node): boolean {
  return isFunction(fn) && fn.type !== 'FunctionDeclaration' && fn.parent.type !== 'MethodDefinition';
}

export const spellerOf = memo((source: Source) => new Speller(source, source.file?.path ?? source.filename));
