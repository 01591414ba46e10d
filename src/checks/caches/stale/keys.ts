// The fields that may say when a function's work is due, going by summaries and names. Without one, it needs no trace.
import type { TSESTree } from '@typescript-eslint/utils';
import { returnedValue, lowered, type Branch, type Effect } from '../../../flow/effects.js';
import { LIFE_CYCLE_METHOD } from '../../../knowledge/staleness.js';
import { memo, memoOfPair } from '../../../memo.js';
import { contains, forEachChild, isFunction, lastName, receiverOf, unwrap, type Node } from '../../../model/ast.js';
import type { Owner } from '../../../model/members.js';
import { keyName, variableOf } from '../../../model/source.js';
import { bodiesNaming, bodyNamed, namesIn, usesOf, type Body } from './bodies.js';
import { isFlagName, isMarkName, isVersionName } from './changes.js';

/** A test, and what the code under it does to its own object. */
interface Gate {
  readonly branch: Branch;
  readonly tested: ReadonlySet<string>;
  /** The members that it assigns or calls. */
  readonly touched: Set<string>;
  /** As in `fill(this)`, which may assign any field. */
  isOpen: boolean;
}

/** Helpers that are followed from an assignment to their callers. Past that, any may lead to it. */
const MAX_ASSIGNERS = 150;

/** Every key of the refreshes that a function makes on `self`, among others that only a trace can rule out. */
export function possibleKeysOf(self: Owner, body: Body): readonly string[] {
  return gatesOf(body).length > 0 ? keysOn(self, body).keys : [];
}

export function mayTestKey(self: Owner, body: Body, branch: Branch): boolean {
  return keysOn(self, body).branches.has(branch);
}

const keysOn = memoOfPair((self: Owner, body: Body) => {
  const { returns } = lowered(body.owner.source, body.fn);
  const mayHandOutCache = body.kind === 'get' || returns.some(returnedValue);
  const keys = new Set<string>();
  const branches = new Set<Branch>();
  for (const gate of gatesOf(body)) {
    const fields = new Set<string>();
    for (const name of gate.tested) for (const field of fieldsBehind(self, name)) fields.add(field);
    const mayCache = mayHandOutCache || [...fields].some(isVersionName);
    // A flag may be settled by other code. Any other key is written by the work itself.
    const isKey = (field: string): boolean =>
      isFlagName(field)
        ? isAssigned(self, field) || mayAssign(self, gate, field)
        : mayCache && mayAssign(self, gate, field);
    if (![...fields].some(isKey)) continue;
    branches.add(gate.branch);
    for (const field of fields) if (isKey(field) || isVersionName(field)) keys.add(field);
  }
  return { keys: [...keys], branches };
});

const gatesOf = memo((body: Body): readonly Gate[] => {
  if (!mayRefresh(body)) return [];
  const gates = new Map<Branch, Gate>();
  for (const { action, branch } of lowered(body.owner.source, body.fn).steps) {
    if (!branch || (action.kind !== 'write' && action.kind !== 'call')) continue;
    const call = action.kind === 'call' && action.node.type === 'CallExpression' ? action.node : undefined;
    const target = action.kind === 'write' ? action.target : call?.callee;
    const name = target && ownNameOf(body, unwrap(target));
    const isOpen = !!call && mayRunOnOwner(body, call);
    for (let at: Branch | undefined = branch; at; at = at.parent) {
      if (!at.test || !isFirm(at)) continue;
      let gate = gates.get(at);
      if (!gate) gates.set(at, (gate = { branch: at, tested: namesBehind(body, at.test), touched: new Set(), isOpen }));
      if (name !== undefined) gate.touched.add(name);
      gate.isOpen ||= isOpen;
    }
  }
  return [...gates.values()].filter(({ tested }) => tested.size > 0);
});

/** Whether a branch runs at most once, and exactly when its test says so. */
function isFirm({ isWeak, fork }: Branch): boolean {
  return !isWeak && !/^(For|While|Do)/.test(fork.type);
}

function mayRefresh(body: Body): boolean {
  const { kind, name, fn } = body;
  if (kind === 'set' || kind === 'init' || (kind === 'method' && LIFE_CYCLE_METHOD.test(name))) return false;
  const mayCache = kind === 'get' || fn.params.length === 0;
  if (!mayCache && ![...namesIn(body)].some(isMarkName)) return false;
  if (!lowered(body.owner.source, fn).steps.some(isConditionalWork)) return false;
  const { mentions, assigns } = usesOf(body);
  for (const each of mentions) if (isMarkName(each) || (mayCache && assigns.has(each))) return true;
  // As in `if (!this.#index) this.#build(); return this.#index`.
  return kind === 'get' && mentions.size > 1;
}

function isConditionalWork({ action, branch }: Effect): boolean {
  return branch !== undefined && (action.kind === 'write' || action.kind === 'call');
}

/** As in `fill(this)`, `items.forEach((item) => …)`, or a call of a local function. */
function mayRunOnOwner(body: Body, call: TSESTree.CallExpression): boolean {
  const callee = unwrap(call.callee);
  if (isFunction(callee) || (callee.type === 'Identifier' && sourcesOf(body, callee).some(isFunction))) return true;
  const iterates = !!receiverOf(call) && lastName(callee) === 'forEach';
  return iterates || call.arguments.some((each) => unwrap(each).type === 'ThisExpression');
}

/** The `name` of `this.name`, of `super.name`, and in static code of `Class.name`. */
function ownNameOf({ owner }: Body, node: Node): string | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  const object = unwrap(node.object);
  const isOwn =
    object.type === 'Identifier'
      ? object.name === owner.name || /^(_this|self|that)$/.test(object.name)
      : object.type === 'ThisExpression' || object.type === 'Super';
  return isOwn ? keyName(owner.source, node.property, node.computed) : undefined;
}

/** The own members that an expression reads, also through local variables. */
function namesBehind(body: Body, expression: Node): Set<string> {
  const { source } = body.owner;
  const names = new Set<string>();
  const parts = new Set([expression]);
  for (const node of parts) {
    const isPattern = node.type === 'Property' && node.parent.type === 'ObjectPattern';
    const name = isPattern ? keyName(source, node.key, node.computed) : ownNameOf(body, node);
    if (name !== undefined) names.add(name);
    else if (node.type === 'Identifier') for (const each of sourcesOf(body, node)) parts.add(each);
    else forEachChild(node, source.code.visitorKeys, (child) => parts.add(child));
  }
  return names;
}

/** What gives a local variable its values: expressions, a function, or the `x` of `const { x } = this`. */
function sourcesOf({ owner, fn }: Body, id: TSESTree.Identifier): Node[] {
  const { parent } = id;
  if (parent.type === 'MemberExpression' && parent.property === id && !parent.computed) return [];
  const variable = variableOf(owner.source, id);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition || !contains(fn, definition.name)) return [];
  if (definition.type === 'FunctionName') return [definition.node];
  return variable.references.flatMap(({ identifier, writeExpr }): Node | Node[] => {
    if (!writeExpr) return [];
    const target = identifier.parent.type === 'AssignmentPattern' ? identifier.parent : identifier;
    return unwrap(writeExpr).type === 'ThisExpression' ? target.parent : writeExpr;
  });
}

/** The fields that a test of a member may be about: the member itself, or what it returns. */
const fieldsBehind = memoOfPair((self: Owner, name: string): readonly string[] => {
  const fields: string[] = [];
  const names = new Set([name]);
  for (const each of names) {
    const body = bodyNamed(self, each);
    if (body?.kind !== 'method') fields.push(each);
    if (body) for (const inner of resultNamesOf(body)) names.add(inner);
  }
  return fields;
});

/** A helper with several results stands for no one field, but may still ask a flag or a version. */
const resultNamesOf = memo((body: Body): Iterable<string> => {
  const [step, another] = lowered(body.owner.source, body.fn).returns;
  const value = step && !another ? returnedValue(step) : undefined;
  return value
    ? namesBehind(body, value)
    : [...namesIn(body)].filter((name) => isMarkName(name) || isVersionName(name));
});

function mayAssign(self: Owner, { touched, isOpen }: Gate, field: string): boolean {
  if (isOpen || touched.has(field)) return true;
  const assigners = touched.size > 0 ? assignersOf(self, field) : undefined;
  return !!assigners && (assigners.size > MAX_ASSIGNERS || [...touched].some((name) => assigners.has(name)));
}

/** Whether any function but a constructor, and the one that is left out, assigns a field. */
export function isAssigned(self: Owner, field: string, except?: Body): boolean {
  return bodiesNaming(self, field).some(
    (body) => body.kind !== 'init' && body !== except && usesOf(body).assigns.has(field),
  );
}

/** The methods and setters that may assign a field, also through others. A trace enters no getter. */
const assignersOf = memoOfPair((self: Owner, field: string): ReadonlySet<string> => {
  const isEntered = ({ kind }: Body): boolean => kind === 'method' || kind === 'set';
  const names = new Set<string>();
  for (const body of bodiesNaming(self, field)) if (isEntered(body) && assigns(body, field)) names.add(body.name);
  for (const name of names) {
    if (names.size > MAX_ASSIGNERS) break;
    for (const body of bodiesNaming(self, name)) if (isEntered(body)) names.add(body.name);
  }
  return names;
});

/** A summary leaves out callbacks, which the text shows. */
function assigns(body: Body, field: string): boolean {
  return usesOf(body).assigns.has(field) || body.owner.source.code.getText(body.fn).includes(`.${field} = `);
}
