// What a name stands for, in whichever file.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_LINKS } from '../knowledge/limits.js';
import { memo } from '../memo.js';
import {
  findProperty,
  isClass,
  isFunction,
  lastName,
  literalKey,
  returnedBy,
  stringValue,
  unwrap,
  type Node,
} from './ast.js';
import { bundledExport, importedBy, isDecoration, isExportsObject, requiredBy, WHOLE_MODULE } from './commonjs.js';
import { exportOf, moduleAt, type Module, type Reach } from './modules.js';
import { constantInitializer, isReassigned, sourceOf, variableOf, type Source, type Variable } from './source.js';

export interface Origin {
  /** A declaration, a module, an expression, or the name of what cannot be followed further. */
  readonly node: Node;
  /** The last variable on the way, which is the same from every file that imports it. */
  readonly variable: Variable | undefined;
}

/** Follows a value through constants, imports, re-exports and namespaces. */
export function originOf(source: Source, expression: Node, reach: Reach = 'project'): Origin {
  const variable = reach === 'project' && expression.type === 'Identifier' && variableOf(source, expression);
  if (!variable) return new Search(source, reach, 'value').follow(expression);
  const known = origins(sourceOf(expression, source));
  let origin = known.get(variable);
  if (!origin) known.set(variable, (origin = new Search(source, reach, 'value').follow(expression)));
  return origin;
}

const origins = memo<Source, Map<Variable, Origin>>(() => new Map());

/** Follows the name of a type in the same way. */
export function typeOriginOf(source: Source, name: Node, reach: Reach = 'project'): Origin {
  return new Search(source, reach, 'type').follow(name);
}

class Search {
  readonly #near: Source;
  readonly #reach: Reach;
  readonly #meaning: 'value' | 'type';
  #links = 0;

  constructor(near: Source, reach: Reach, meaning: 'value' | 'type') {
    this.#near = near;
    this.#reach = reach;
    this.#meaning = meaning;
  }

  follow(start: Node, asHolder = false): Origin {
    let node = unwrap(start);
    let variable: Variable | undefined;
    while (this.#links++ < MAX_LINKS) {
      const named = node.type === 'Identifier' ? variableOf(this.#near, node) : undefined;
      variable = named ?? variable;
      const next = named ? this.#declarationOf(named, asHolder) : this.#step(node);
      if (!next) break;
      node = unwrap(next);
    }
    return { node, variable };
  }

  #declarationOf(variable: Variable, asHolder: boolean): Node | undefined {
    const first = variable.defs[0];
    if (first?.type === 'ImportBinding') return first.node;
    const { namespace, declared, type, fn } = declarationsOf(variable);
    if (asHolder && namespace?.type === 'TSModuleDeclaration') return namespace.body;
    if (declared) return declared;
    if (this.#meaning === 'type' && !asHolder) return type;
    if (fn) return isReassigned(variable) ? undefined : fn;
    return constantInitializer(variable) ?? compiledClass(variable) ?? this.#destructured(variable);
  }

  /** As in `const { Base } = require('./base')`. */
  #destructured(variable: Variable): Node | undefined {
    const property = variable.defs[0]?.type === 'Variable' ? variable.defs[0].name.parent : undefined;
    const declarator = property?.type === 'Property' ? property.parent.parent : undefined;
    if (property?.type !== 'Property' || declarator?.type !== 'VariableDeclarator' || !declarator.init)
      return undefined;
    return isReassigned(variable)
      ? undefined
      : this.#member(declarator.init, literalKey(property.key, property.computed));
  }

  #step(node: Node): Node | undefined {
    switch (node.type) {
      case 'MemberExpression':
        return this.#member(node.object, lastName(node));
      case 'TSQualifiedName':
        return this.#member(node.left, node.right.name);
      case 'CallExpression':
        return (
          this.#required(requiredBy(node)) ?? this.#module(importedBy(this.#near, node)) ?? this.#wrappedClass(node)
        );
      case 'SequenceExpression':
        return node.expressions.at(-1);
      case 'TSImportEqualsDeclaration':
        return node.moduleReference;
      case 'TSExternalModuleReference':
        return this.#required(node.expression);
      case 'AssignmentExpression':
        return node.operator === '=' ? node.right : undefined;
      case 'ExportAllDeclaration':
        return this.#module(node.source);
      case 'ImportNamespaceSpecifier':
        return this.#module(node.parent.source);
      case 'ImportDefaultSpecifier':
        return this.#imported(node.parent.source, 'default');
      case 'ImportSpecifier':
      case 'ExportSpecifier': {
        const name = node.type === 'ImportSpecifier' ? node.imported : node.local;
        return this.#imported((node.parent as TSESTree.ImportDeclaration).source, literalKey(name, false) ?? '');
      }
      default:
        return undefined;
    }
  }

  /** As in `(() => { class Base {}; return Base; })()`, which compilers make of a class with decorators. */
  #wrappedClass({ callee, arguments: args }: TSESTree.CallExpression): Node | undefined {
    if (!isFunction(callee) || args.length > 0) return undefined;
    const [result, another] = returnedBy(callee, sourceOf(callee, this.#near).code.visitorKeys);
    const node = result && !another ? this.follow(result).node : undefined;
    return isClass(node) ? node : undefined;
  }

  #module(specifier: Node | undefined): Module | undefined {
    const text = specifier && stringValue(specifier);
    return specifier && text !== undefined ? moduleAt(sourceOf(specifier, this.#near), text, this.#reach) : undefined;
  }

  #required(specifier: Node | undefined): Node | undefined {
    const module = this.#module(specifier);
    return module && (exportOf(this.#near, module, WHOLE_MODULE, this.#reach) ?? module);
  }

  #imported(specifier: Node, name: string): Node | undefined {
    const module = this.#module(specifier);
    return module && this.#memberOf(module, name);
  }

  #member(object: Node, name: string | undefined): Node | undefined {
    const inner = unwrap(object);
    if (inner.type === 'ThisExpression' || name === undefined) return undefined;
    const isOwn = inner.type === 'Identifier' && isExportsObject(inner) && !variableOf(this.#near, inner);
    return isOwn ? this.#ownExport(inner, name) : this.#memberOf(this.follow(inner, true).node, name);
  }

  /** TypeScript compiles each use of an exported constant to `exports.name`. That may be state, so only code counts. */
  #ownExport(exports: Node, name: string): Node | undefined {
    const value = exportOf(this.#near, sourceOf(exports, this.#near).code.ast, name, this.#reach);
    const node = value && this.follow(value).node;
    const mayBeMixed = node?.type === 'CallExpression' && this.#reach === 'dependencies';
    return isClass(node) || isFunction(node) || mayBeMixed ? node : undefined;
  }

  #memberOf(holder: Node, name: string): Node | undefined {
    if (holder.type === 'ObjectExpression') return this.#entry(holder, name);
    if (holder.type !== 'Program' && holder.type !== 'TSModuleBlock') {
      // As in `module.exports = Base; module.exports.Other = Other`.
      const { ast } = sourceOf(holder, this.#near).code;
      const whole =
        isClass(holder) || isFunction(holder) ? exportOf(this.#near, ast, WHOLE_MODULE, this.#reach) : undefined;
      return whole && this.follow(whole).node === holder ? exportOf(this.#near, ast, name, this.#reach) : undefined;
    }
    const exported = exportOf(this.#near, holder, name, this.#reach);
    const whole = exported ? undefined : exportOf(this.#near, holder, WHOLE_MODULE, this.#reach);
    return exported ?? (whole && name !== 'default' ? this.#member(whole, name) : whole);
  }

  /** An entry of an object may be state, so only code counts, and what a CommonJS module exports. */
  #entry(object: TSESTree.ObjectExpression, name: string): Node | undefined {
    const property = findProperty(object, name);
    if (property?.kind !== 'init') return bundledExport(this.#near, object, name);
    const { ast } = sourceOf(object, this.#near).code;
    if (exportOf(this.#near, ast, WHOLE_MODULE, this.#reach) === object) return property.value;
    const { node } = this.follow(property.value);
    return isClass(node) || node.type === 'Program' ? node : undefined;
  }
}

/** The declaration of each kind that counts. A name may have thousands. */
const declarationsOf = memo(({ defs }: Variable) => ({
  namespace: defs.find(({ type }) => type === 'TSModuleName')?.node,
  declared: defs.findLast(({ type }) => type === 'ClassName' || type === 'TSEnumName')?.node,
  type: defs.find(({ type }) => type === 'Type')?.node,
  fn: defs.findLast(({ type }) => type === 'FunctionName')?.node,
}));

/** As in `let Base = class {}; Base = __decorate([…], Base)`, or `var _a; _a = class {}`. */
const compiledClass = memo(({ defs, references }: Variable): Node | undefined => {
  let found: Node | undefined;
  for (const reference of defs[0]?.type === 'Variable' ? references : []) {
    if (!reference.isWrite()) continue;
    let value: Node | null | undefined = reference.writeExpr;
    while (value?.type === 'AssignmentExpression') value = value.right;
    if (isClass(value) && !found) found = value;
    else if (!isDecoration(value)) return undefined;
  }
  return found;
});
