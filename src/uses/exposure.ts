// Whether code treats an object as the sum of its own properties, or reaches it through a proxy.
// Either way `#private` state is lost. This only withholds advice, so it errs towards "yes".
import { EXPOSING_FUNCTIONS, REACTIVE_STATE_OPTIONS, type Exposure } from '../knowledge/frameworks.js';
import { memo } from '../memo.js';
import {
  forEachChild,
  isClass,
  isFunction,
  lastName,
  literalKey,
  receiverOf,
  returnedBy,
  withWrappers,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../model/ast.js';
import { classModel, ownerAt } from '../model/file.js';
import { descendantsOf, findMember, lineageOf } from '../model/hierarchy.js';
import type { Member, Owner } from '../model/members.js';
import { nodesIn, type Enumeration } from '../model/nodes.js';
import { occurrencesIn, ownAccessesOf } from '../model/occurrences.js';
import {
  definitionOf,
  importedName,
  isDeclarationFile,
  variableOf,
  type Source,
  type Variable,
} from '../model/source.js';

const OWN_KEYS: Exposure = { how: 'copied', isDeep: false };
const REACTIVE: Exposure = { how: 'proxied', isDeep: true };

/** How instances are exposed, by the file of their class or by that of a base. */
export const exposureOf = memo((owner: Owner): Exposure['how'] | undefined => {
  const family = [...lineageOf(owner).owners, ...descendantsOf(owner)];
  const ways = family
    .filter(({ source }) => !isDeclarationFile(source))
    .map((each) => exposedIn(each.source).get(each));
  return ways.includes('proxied') ? 'proxied' : ways.find((how) => how !== undefined);
});

const exposedIn = memo((source: Source): ReadonlyMap<Owner, Exposure['how']> => {
  const uses: { exposure: Exposure; nodes: readonly (Node | null | undefined)[] }[] = [];
  const expose = (exposure: Exposure, nodes: readonly (Node | null | undefined)[]): void =>
    void uses.push({ exposure, nodes });
  // Looking each callee up in its scope would cost more than the search.
  const imports = source.code.ast.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.specifiers : []));
  const imported = new Set(imports.map(({ local }) => local.name));
  const calledName = (callee: Node): string =>
    (callee.type === 'Identifier' && imported.has(callee.name) ? importedName(source, callee) : lastName(callee)) ?? '';
  const { calls, constructions, enumerations, properties } = nodesIn(source);
  for (const node of enumerations) expose(OWN_KEYS, enumeratedBy(node));
  for (const node of [...calls, ...constructions]) {
    const exposure = EXPOSING_FUNCTIONS.get(calledName(node.callee));
    if (exposure) expose(exposure, [...node.arguments, node.typeArguments]);
  }
  for (const { key, computed, value } of properties) {
    const isState = isFunction(value) && REACTIVE_STATE_OPTIONS.has(literalKey(key, computed) ?? '');
    if (isState) expose(REACTIVE, returnedBy(value, source.code.visitorKeys));
  }
  const exposed = new Map<Owner, Exposure['how']>();
  // A deep search finds all that a shallow one would, so the shallow ones can pass over what it has seen.
  uses.sort((a, b) => Number(b.exposure.isDeep) - Number(a.exposure.isDeep));
  for (const how of ['copied', 'proxied'] as const) {
    const origins = new Origins(source);
    for (const { exposure, nodes } of uses) if (exposure.how === how) origins.follow(nodes, exposure.isDeep);
    for (const owner of origins.owners) exposed.set(owner, how);
  }
  return exposed;
});

function enumeratedBy(node: Enumeration): (Node | undefined)[] {
  if (node.type === 'ForInStatement') return [node.right];
  if (node.type === 'ObjectPattern')
    return node.properties.at(-1)?.type === 'RestElement' ? [node.typeAnnotation, assignedTo(node)] : [];
  return node.type === 'JSXSpreadAttribute' || node.parent.type === 'ObjectExpression' ? [node.argument] : [];
}

/** What is stored into a variable, a pattern or a field at this place: by `=`, or by `push` and its kin. */
function assignedTo(target: Node): Node | undefined {
  const node = withWrappers(target);
  const { parent } = node;
  if (parent?.type === 'VariableDeclarator' && parent.id === node) return parent.init ?? undefined;
  if (parent?.type === 'AssignmentExpression' || parent?.type === 'AssignmentPattern')
    return parent.left === node ? parent.right : undefined;
  if (parent?.type !== 'MemberExpression' || parent.object !== node) return undefined;
  const use = parent.parent;
  if (use.type === 'AssignmentExpression') return use.left === parent ? use.right : undefined;
  const adds = use.type === 'CallExpression' && /^(push|unshift|add|set)$/.test(lastName(parent) ?? '');
  return adds ? use.arguments.at(-1) : undefined;
}

/** Goes back from expressions to the classes of the file whose instances they may be, or may hold. */
class Origins {
  readonly #owners = new Set<Owner>();
  readonly #source: Source;
  readonly #seen = new Set<object | string>();
  readonly #pending: Node[] = [];
  #isDeep = false;

  constructor(source: Source) {
    this.#source = source;
  }

  get owners(): ReadonlySet<Owner> {
    return this.#owners;
  }

  follow(nodes: readonly (Node | null | undefined)[], isDeep: boolean): void {
    this.#isDeep = isDeep;
    nodes.forEach(this.#add);
    for (let node = this.#pending.pop(); node; node = this.#pending.pop()) this.#visit(node);
  }

  #isNew(item: object | string): boolean {
    return this.#seen.size < this.#seen.add(item).size;
  }

  readonly #add = (node: Node | null | undefined): void => {
    if (node && node.type !== 'Literal' && this.#isNew(node)) this.#pending.push(node);
  };

  #visit(node: Node): void {
    const source = this.#source;
    if (isClass(node)) return this.#owner(classModel(source, node)?.instance);
    if (isFunction(node)) return [node.returnType, ...returnedBy(node, source.code.visitorKeys)].forEach(this.#add);
    switch (node.type) {
      case 'ThisExpression':
        return this.#owner(ownerAt(source, node));
      case 'Identifier':
        return this.#variable(variableOf(source, node));
      case 'MemberExpression': {
        const name = lastName(node);
        const owner = name === undefined ? undefined : this.#holder(node.object);
        return owner ? this.#member(findMember(owner, name ?? '')) : this.#add(node.object);
      }
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node);
      case 'Property':
        return this.#isDeep ? this.#add(node.value) : undefined;
      case 'TSPropertySignature':
        return this.#isDeep ? this.#add(node.typeAnnotation) : undefined;
      // These give a primitive.
      case 'BinaryExpression':
      case 'UnaryExpression':
      case 'TemplateLiteral':
        return;
      default:
        return forEachChild(node, source.code.visitorKeys, this.#add);
    }
  }

  /** The class whose member `this.x`, `Class.x` or `instance.x` reads, where one step shows it. */
  #holder(object: Node): Owner | undefined {
    const source = this.#source;
    const node = definitionOf(source, object);
    if (node.type === 'ThisExpression') return ownerAt(source, node);
    const made = node.type === 'NewExpression' ? definitionOf(source, node.callee) : undefined;
    if (isClass(made)) return classModel(source, made)?.instance;
    return isClass(node) ? classModel(source, node)?.statics : undefined;
  }

  #call(node: CallNode): void {
    this.#add(node.callee);
    // As in `rows.map((row) => new Reply(row))` and `Object.assign(new Reply(), data)`.
    if (this.#isDeep || receiverOf(node)) node.arguments.forEach(this.#add);
  }

  #owner(owner: Owner | undefined): void {
    if (!owner || this.#owners.has(owner)) return;
    this.#owners.add(owner);
    if (this.#isDeep) for (const member of owner.members.values()) if (member.field) this.#member(member);
  }

  #member(member: Member | undefined): void {
    if (member?.owner.source !== this.#source || !this.#isNew(member)) return;
    const { field, getter, method, owner, name } = member;
    [field?.annotation, field?.value, getter?.fn, method?.fn].forEach(this.#add);
    if (field) ownAccessesOf(owner, name).map(assignedTo).forEach(this.#add);
  }

  #variable(variable: Variable | undefined): void {
    if (!variable || !this.#isNew(variable)) return;
    for (const { type, node, name } of variable.defs) {
      if (name.type === 'Identifier') this.#add(name.typeAnnotation);
      if (type === 'Parameter' && isFunction(node)) this.#arguments(node, name);
      else if (type === 'ClassName' || type === 'FunctionName' || type === 'Type') this.#add(node);
    }
    for (const { identifier, writeExpr } of variable.references) this.#add(writeExpr ?? assignedTo(identifier));
  }

  /** What the file passes for a parameter, or the collection whose method calls the function. */
  #arguments(fn: FunctionNode, parameter: Node): void {
    const { parent } = fn;
    if (parent.type === 'CallExpression') return this.#add(receiverOf(parent));
    const id = fn.id ?? ('key' in parent ? parent.key : parent.type === 'VariableDeclarator' ? parent.id : undefined);
    const name = id && (literalKey(id, false) ?? '');
    const index = fn.params.findIndex((each) => each === parameter || each === parameter.parent);
    // A bundle has thousands of functions with one name, and as many calls.
    if (!name || !this.#isNew(`${name} ${index}`)) return;
    for (const call of occurrencesIn(this.#source).calls.get(name) ?? []) this.#add(call.arguments[index]);
  }
}
