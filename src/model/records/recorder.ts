// The one walk that lists a file's uses of members.
import type { TSESTree } from '@typescript-eslint/utils';
import { MUTATING_FUNCTIONS } from '../../knowledge/builtins.js';
import { MAX_TERM_PARTS } from '../../knowledge/limits.js';
import { append } from '../../memo.js';
import {
  enclosingFunction,
  forEachChild,
  isFunction,
  isWriteTarget,
  lastName,
  literalKey,
  stringValue,
} from '../ast.js';
import { receiverOf, signatureOf, thisBinder, unwrap, withWrappers, type CallNode, type Node } from '../ast.js';
import { globalName, keyName } from '../source.js';
import { literalTypeText } from './annotations.js';
import { fateOf, fateOfBinding } from './fates.js';
import type { Fate, Literal, UnnamedUse, Use } from './record.js';
import { savingOf } from './saved-conditions.js';
import type { Speller } from './speller.js';
import { isTelling, NOTHING, UNKNOWN, type Shape, type Term } from './terms.js';

const PUBLIC_NAME = /^[\p{ID_Start}$][\p{ID_Continue}$]*$/u;

export class Recorder {
  readonly found = {
    shapes: [] as Shape[],
    uses: new Map<string, Use[]>(),
    literals: new Map<string, Literal[]>(),
    keys: new Set<string>(),
    constructed: new Set<string>(),
    unnamed: [] as UnnamedUse[],
    /** Strings and decorators that may hold a template, each with the class that it belongs to. */
    templates: [] as { readonly node: Node; readonly inside: Shape | undefined }[],
  };
  readonly #speller: Speller;
  #inside: Shape | undefined;

  constructor(speller: Speller) {
    this.#speller = speller;
    const { ast, visitorKeys } = speller.source.code;
    const nodes: Node[] = [ast];
    const classes: (Shape | undefined)[] = [undefined];
    const push = (child: Node): void => {
      if (child.type === 'ThisExpression' || (child.type === 'Identifier' && !child.typeAnnotation)) return;
      nodes.push(child);
      classes.push(this.#inside);
    };
    for (let node = nodes.pop(); node; node = nodes.pop()) {
      this.#inside = classes.pop();
      if (node.type === 'ImportDeclaration') continue;
      this.#visit(node);
      forEachChild(node, visitorKeys, push);
    }
  }

  #visit(node: Node): void {
    const speller = this.#speller;
    switch (node.type) {
      case 'MemberExpression':
        return this.#access(node);
      case 'Literal':
      case 'TemplateLiteral':
        return this.#string(node);
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node);
      case 'ObjectExpression':
        return this.#literal(node);
      case 'ObjectPattern':
        return this.#pattern(node);
      case 'JSXSpreadAttribute':
        return this.#unnamed('copy', speller.expression(node.argument));
      case 'JSXAttribute': {
        const { name } = node.parent;
        const value = node.value?.type === 'JSXExpressionContainer' ? node.value.expression : undefined;
        return value && name.type === 'JSXIdentifier' ? this.#pass(value, speller.named(name.name, node)) : undefined;
      }
      case 'PropertyDefinition':
        return node.value && node.typeAnnotation
          ? this.#pass(node.value, speller.type(node.typeAnnotation))
          : undefined;
      case 'VariableDeclarator':
        return node.init && node.id.typeAnnotation
          ? this.#pass(node.init, speller.type(node.id.typeAnnotation))
          : undefined;
      case 'ReturnStatement': {
        const type = node.argument && enclosingFunction(node)?.returnType;
        return node.argument && type ? this.#pass(node.argument, speller.type(type)) : undefined;
      }
      case 'BinaryExpression':
        if (node.operator !== 'instanceof') return;
        this.#unnamed('test', speller.expression(node.left), speller.expression(node.right));
        return this.#unnamed('narrow', speller.expression(node.right), this.#calleeBeside(node));
      case 'ClassDeclaration':
      case 'ClassExpression': {
        const { instance, statics } = speller.shapes.ofClass(node);
        this.found.shapes.push(instance.shape, statics.shape);
        this.#inside = instance.shape;
        return;
      }
      case 'Decorator':
        return void this.found.templates.push({ node, inside: this.#inside });
      default:
        return node.type.startsWith('TS') ? this.#visitType(node) : undefined;
    }
  }

  #visitType(node: Node): void {
    const speller = this.#speller;
    switch (node.type) {
      case 'TSInterfaceDeclaration':
      case 'TSTypeLiteral': {
        const term = speller.shapes.ofInterface(node);
        return void (term.is === 'object' && this.found.shapes.push(term.shape));
      }
      case 'TSTypeOperator':
        return node.operator === 'keyof' ? this.#unnamed('take apart', speller.type(node.typeAnnotation)) : undefined;
      case 'TSConditionalType':
        return [node.checkType, node.extendsType].forEach((each) => this.#unnamed('take apart', speller.type(each)));
      case 'TSFunctionType': {
        const [first] = signatureOf(node).params;
        const binds = first?.type === 'Identifier' && first.name === 'this';
        return binds ? this.#unnamed('bind', speller.type(first.typeAnnotation)) : undefined;
      }
      case 'TSIntersectionType':
        return this.#unnamed('intersect', speller.type(node));
      case 'TSTypePredicate':
        return this.#unnamed('narrow', speller.type(node.typeAnnotation), NOTHING);
      case 'TSTypeReference':
      case 'TSInterfaceHeritage':
      case 'TSClassImplements': {
        const type = node.typeArguments ? speller.type(node) : undefined;
        return type?.is === 'type'
          ? type.parts.forEach((part) => this.#unnamed('instantiate', part, type.of))
          : undefined;
      }
      case 'TSIndexedAccessType': {
        const name = literalTypeText(node.indexType);
        return name === undefined
          ? undefined
          : this.#use('mention', name, speller.type(node.objectType), node.indexType);
      }
      case 'TSTypeQuery':
        for (let name = node.exprName; name.type === 'TSQualifiedName'; name = name.left)
          this.#use('mention', name.right.name, speller.expression(name.left), name.right);
    }
  }

  #use(
    kind: Use['kind'],
    name: string,
    receiver: Term,
    at: Node,
    form: Use['form'] = 'dot',
    fate: Fate = 'looked at',
    saved?: Use['saved'],
  ): void {
    if (receiver.is === 'primitive') return;
    const position = at.range[0] - this.#speller.source.offset;
    append(this.found.uses, name, { kind, receiver, at: position, inside: this.#inside, form, fate, saved });
  }

  #unnamed(kind: UnnamedUse['kind'], target: Term, by: Term = UNKNOWN): void {
    const isByKey = kind === 'write by key' || kind === 'read by key';
    if (isTelling(target) || (isByKey && target === UNKNOWN)) this.found.unnamed.push({ kind, target, by });
  }

  /** The `isSized` of `value instanceof Box || isSized(value)`. */
  #calleeBeside({ parent, left }: TSESTree.BinaryExpression): Term {
    const call =
      parent?.type === 'LogicalExpression'
        ? [parent.left, parent.right].find(({ type }) => type === 'CallExpression')
        : undefined;
    const isOfOperand =
      call?.type === 'CallExpression' &&
      [receiverOf(call), ...call.arguments].some((each) => each && lastName(each) === lastName(left));
    return isOfOperand ? this.#speller.expression(call.callee) : NOTHING;
  }

  #access(node: TSESTree.MemberExpression): void {
    const speller = this.#speller;
    const { object, property, computed } = node;
    const name = keyName(speller.source, property, computed);
    if (name === undefined || name.startsWith('[')) {
      if (isNumeric(property)) return;
      const kind = isWriteTarget(node) ? 'write by key' : 'read by key';
      return this.#unnamed(kind, speller.expression(object), speller.expression(property));
    }
    if (name.startsWith('_') || name.startsWith('#') || (computed && /^\d/.test(name))) return;
    const receiver = speller.expression(object);
    // Most accesses are to a class's own methods and private fields, which no question is about.
    const entry = receiver.is === 'object' ? receiver.shape.entries.get(name) : undefined;
    if (entry && (entry.kind === 'method' || entry.access === 'private')) return;
    const form = computed ? 'bracket' : 'dot';
    if (isWriteTarget(node)) return this.#use(kindOfWrite(node), name, receiver, property, form);
    this.#use('read', name, receiver, property, form, fateOf(speller, node), savingOf(speller.source, node));
  }

  #pattern(node: TSESTree.ObjectPattern): void {
    const speller = this.#speller;
    const receiver = speller.bound(node);
    for (const each of node.properties) {
      const name = each.type === 'Property' ? keyName(speller.source, each.key, each.computed) : undefined;
      if (each.type !== 'Property' || name === undefined) this.#unnamed('copy', receiver);
      else this.#use('read', name, receiver, each.key, 'pattern', fateOfBinding(speller, each.value));
    }
  }

  #literal(node: TSESTree.ObjectExpression): void {
    const keys: string[] = [];
    for (const each of node.properties) {
      if (each.type === 'SpreadElement') this.#unnamed('copy', this.#speller.expression(each.argument));
      else keys.push(literalKey(each.key, each.computed) ?? '');
    }
    const literal = { keys, isInferred: hasOwnType(node, this.#speller.source.code.text) };
    for (const key of keys)
      if ((this.found.literals.get(key)?.length ?? 0) < MAX_TERM_PARTS) append(this.found.literals, key, literal);
  }

  #call(node: CallNode): void {
    const speller = this.#speller;
    const [first, second] = node.arguments;
    if (node.type === 'NewExpression' && node.callee.type === 'Identifier')
      this.found.constructed.add(node.callee.name);
    if (!first) return;
    const callee = speller.expression(node.callee);
    const isImported = callee.is === 'member' && callee.of.is !== 'object' && callee.of.is !== 'named';
    const global = (isImported && globalName(speller.source, node.callee)) || '';
    if (MUTATING_FUNCTIONS.has(global) && !(second && stringValue(second) !== undefined))
      this.#unnamed('fill', speller.expression(first));
    if (global.startsWith('Object.'))
      for (const each of node.arguments) this.#unnamed('copy', speller.expression(each));
    else for (const each of node.arguments) this.#pass(each, callee);
  }

  #pass(value: Node, destination: Term): void {
    if (destination.is !== 'primitive' && !isFunction(value))
      this.#unnamed('pass', this.#speller.expression(value), destination);
  }

  #string(node: TSESTree.Literal | TSESTree.TemplateLiteral): void {
    const text = node.type === 'Literal' ? node.value : node.quasis.map(({ value }) => value.raw).join(' ');
    if (typeof text !== 'string') return;
    if (!PUBLIC_NAME.test(text))
      return void (/<[a-z]|\{\{/i.test(text) && this.found.templates.push({ node, inside: undefined }));
    const { parent } = withWrappers(node);
    if (parent?.type === 'CallExpression') {
      // A method that is given one string, as in `on('open')`, is taken to do nothing to a member.
      const [first, second] = parent.arguments;
      const object = first !== withWrappers(node) ? first : second && receiverOf(parent);
      if (object) this.#use('pass', text, this.#speller.expression(object), node);
    } else if (parent && !/^((Binary|Member|Assignment|New)Expression|SwitchCase|JSXAttribute)$/.test(parent.type)) {
      if (!('key' in parent) || parent.key !== node) this.found.keys.add(text);
    }
  }
}

function kindOfWrite(access: TSESTree.MemberExpression): Use['kind'] {
  if (withWrappers(access).parent?.type === 'UnaryExpression') return 'delete';
  // The compiler allows the write on `this` itself, and not on a cast of it.
  const fn = access.object.type === 'ThisExpression' ? enclosingFunction(access) : undefined;
  const isConstructor = fn?.parent.type === 'MethodDefinition' && fn.parent.kind === 'constructor';
  return isConstructor && thisBinder(access) === fn ? 'initialise' : 'write';
}

function isNumeric(key: Node): boolean {
  const node = unwrap(key);
  if (node.type === 'UnaryExpression' || node.type === 'UpdateExpression') return true;
  if (node.type !== 'BinaryExpression') return false;
  return node.operator !== '+' || (node.right.type === 'Literal' && typeof node.right.value === 'number');
}

/** Whether a literal gives its type to a variable, a field or a result that other objects could be assigned to. */
function hasOwnType(literal: Node, text: string): boolean {
  let node = literal;
  while (node.parent && /^(Property|ObjectExpression|(Array|Conditional|Logical)Expression)$/.test(node.parent.type))
    node = node.parent;
  const { parent } = node;
  switch (parent?.type) {
    case 'VariableDeclarator': {
      const { id } = parent;
      const isSealed =
        parent.parent.kind === 'const' && node === literal && parent.parent.parent.type !== 'ExportNamedDeclaration';
      return !id.typeAnnotation && !(isSealed && id.type === 'Identifier' && !text.includes(`typeof ${id.name}`));
    }
    case 'PropertyDefinition':
      return !parent.typeAnnotation;
    case 'AssignmentPattern':
      return !parent.left.typeAnnotation;
    case 'ReturnStatement':
      return !enclosingFunction(parent)?.returnType;
    case 'ArrowFunctionExpression':
      return !parent.returnType;
    default:
      return false;
  }
}
