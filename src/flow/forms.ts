// An expression as checks see it: one level at a time, with casts and local aliases gone.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_HOPS } from '../knowledge/limits.js';
import { memoOfPair } from '../memo.js';
import { isFunction, lastName, receiverOf, unwrap, type Node } from '../model/ast.js';
import { globalName, keyName } from '../model/source.js';
import { typeOf, type TypeInfo } from '../types/index.js';
import { aliasedBy, unpackedBy } from './bindings.js';
import type { Constant } from './constants.js';
import type { Frame, Site } from './frames.js';
import { isExact, samePlace } from './places.js';
import { placeRead } from './stores.js';
import { constantOf, keyFrom } from './values.js';

export interface CallForm extends Site {
  readonly kind: 'call';
  readonly isNew: boolean;
  /** The last name of what is called. */
  readonly name: string;
  /** The dotted name of a global or an import; empty for anything else. */
  readonly global: string;
  readonly receiver: Site | undefined;
  readonly args: readonly Site[];
}

/** Its own site is the expression that the aliases led to. */
export type Form =
  | CallForm
  | (Site &
      (
        | { readonly kind: 'constant'; readonly value: Constant['value'] }
        /** `this`, or a variable that stands for no single expression. `valuesOf` says what it may be. */
        | { readonly kind: 'name'; readonly name: string }
        /** Also a variable that a pattern has taken out of an object. */
        | { readonly kind: 'member'; readonly object: Site; readonly key: string }
        /** An operator, or `template`. Of `?:`, `&&`, `||` and `??`, the operands are in their written order. */
        | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly Site[] }
        | { readonly kind: 'array'; readonly elements: readonly Site[] }
        /** A spread, and a key that is not known, have no key. */
        | { readonly kind: 'object'; readonly entries: readonly { key: string | undefined; value: Site }[] }
        | { readonly kind: 'spread'; readonly of: Site }
        | { readonly kind: 'function' | 'unknown' }
      ));

export function formOf({ node, frame }: Site): Form {
  return formsIn(frame, node);
}

const formsIn = memoOfPair((start: Frame, expression: Node): Form => {
  let site: Site = { node: unwrap(expression), frame: start };
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const { node, frame } = site;
    const last = node.type === 'SequenceExpression' ? node.expressions.at(-1) : undefined;
    const next = node.type === 'Identifier' ? aliasedBy(node, frame) : last && { node: last, frame };
    if (!next) break;
    site = { node: unwrap(next.node), frame: next.frame };
  }
  return takeApart(site.node, site.frame);
});

function takeApart(node: Node, frame: Frame): Form {
  const at = (part: Node): Site => ({ node: part, frame });
  const operation = (operator: string, ...operands: Node[]): Form => ({
    kind: 'operation',
    node,
    frame,
    operator,
    operands: operands.map(at),
  });
  const isSpeltOut =
    node.type === 'Literal' ||
    node.type === 'UnaryExpression' ||
    node.type === 'TemplateLiteral' ||
    lastName(node) === 'undefined';
  const constant = isSpeltOut ? constantOf({ node, frame }) : undefined;
  if (constant) return { kind: 'constant', node, frame, value: constant.value };
  switch (node.type) {
    case 'Identifier': {
      const unpacked = unpackedBy(node, frame);
      return unpacked ? { kind: 'member', node, frame, ...unpacked } : { kind: 'name', node, frame, name: node.name };
    }
    case 'ThisExpression':
    case 'Super':
      return { kind: 'name', node, frame, name: node.type === 'Super' ? 'super' : 'this' };
    case 'MemberExpression': {
      const key = keyName(frame.source, node.property, node.computed) ?? keyFrom(node.property, frame);
      return { kind: 'member', node, frame, object: at(node.object), key };
    }
    case 'CallExpression':
    case 'NewExpression': {
      const [name, global] = [lastName(node.callee) ?? '', globalName(frame.source, node.callee) ?? ''];
      const receiver = receiverOf(node);
      const isNew = node.type === 'NewExpression';
      return {
        kind: 'call',
        node,
        frame,
        isNew,
        name,
        global,
        receiver: receiver && at(receiver),
        args: node.arguments.map(at),
      };
    }
    case 'UnaryExpression':
    case 'UpdateExpression':
      return operation(node.operator, node.argument);
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return operation(node.operator, node.left, node.right);
    case 'ConditionalExpression':
      return operation('?:', node.test, node.consequent, node.alternate);
    case 'AwaitExpression':
      return operation('await', node.argument);
    case 'TemplateLiteral':
      return operation('template', ...node.expressions);
    case 'ArrayExpression':
      return { kind: 'array', node, frame, elements: node.elements.flatMap((each) => (each ? at(each) : [])) };
    case 'ObjectExpression': {
      const entryOf = (each: TSESTree.ObjectLiteralElement): { key: string | undefined; value: Site } =>
        each.type === 'Property'
          ? { key: keyName(frame.source, each.key, each.computed), value: at(each.value) }
          : { key: undefined, value: at(each) };
      return { kind: 'object', node, frame, entries: node.properties.map(entryOf) };
    }
    case 'SpreadElement':
      return { kind: 'spread', node, frame, of: at(node.argument) };
    default:
      return { kind: isFunction(node) ? 'function' : 'unknown', node, frame };
  }
}

/** The expressions that a form is made of. */
export function partsOf(form: Form): readonly Site[] {
  switch (form.kind) {
    case 'call':
      return form.receiver ? [form.receiver, ...form.args] : form.args;
    case 'member':
      return [form.object];
    case 'operation':
      return form.operands;
    case 'array':
      return form.elements;
    case 'object':
      return form.entries.map(({ value }) => value);
    case 'spread':
      return [form.of];
    default:
      return [];
  }
}

export function callAt(site: Site | undefined): CallForm | undefined {
  const form = site && formOf(site);
  return form?.kind === 'call' ? form : undefined;
}

export function typeAt({ node, frame }: Site): TypeInfo {
  return typeOf(frame.source, node);
}

/** Whether two sites are one expression of the source, in whichever calls. */
export function isSameSite(a: Site, b: Site): boolean {
  return a.node === b.node;
}

/**
 * The one definition of "the same value": the same constant or place, or the same operation on the same values,
 * however each is spelt. A write between the two is not taken into account.
 */
export function isSameValue(a: Site, b: Site): boolean {
  let budget = MAX_HOPS;
  const same = (first: Site, second: Site): boolean => {
    if (budget-- <= 0) return false;
    const [here, there] = [placeRead(first), placeRead(second)];
    if (here && there && isExact(here) && isExact(there)) return samePlace(here, there);
    const [x, y] = [formOf(first), formOf(second)];
    if (x.node === y.node && x.frame === y.frame) return true;
    const [parts, others] = [operandsOf(x), operandsOf(y)];
    return (
      labelOf(x) !== undefined &&
      labelOf(x) === labelOf(y) &&
      parts.length === others.length &&
      parts.every((part, index) => same(part, others[index] as Site))
    );
  };
  return same(a, b);
}

function operandsOf(form: Form): readonly Site[] {
  const { node, frame } = form;
  const isKeyed = node.type === 'MemberExpression' && node.computed;
  return isKeyed ? [...partsOf(form), { node: node.property, frame }] : partsOf(form);
}

/** What two forms must share beside their operands. */
function labelOf(form: Form): string | undefined {
  const { node } = form;
  switch (form.kind) {
    case 'constant':
      return `${typeof form.value} ${String(form.value)}`;
    case 'name':
    case 'call':
      return `${form.kind} ${form.name}`;
    case 'member':
      return `member ${form.key}`;
    case 'operation':
      return node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.raw).join('${}') : form.operator;
    case 'object':
      return `object ${form.entries.map(({ key }) => key).join()}`;
    case 'array':
    case 'spread':
      return form.kind;
    default:
      return undefined;
  }
}

/** The last name of a variable or a member, as it is written. */
export function nameAt(site: Site | undefined): string | undefined {
  return site && lastName(site.node);
}

/** Whether an expression is written as a variable, whatever that stands for. */
export function isVariableAt({ node }: Site): boolean {
  return unwrap(node).type === 'Identifier';
}
