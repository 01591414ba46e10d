// The order of any two expressions of one trace. Events have an `order`, but reads do not.
import { contains, withWrappers, type Node } from '../model/ast.js';
import type { Site } from './frames.js';
import { guardsOf, type Event } from './guards.js';

/** The calls that lead to an expression, the outermost first, and then the expression. */
function routeTo(ref: Site): Site[] {
  const route: Site[] = [];
  for (let at: Site | undefined = ref; at; at = at.frame.call) route.push(at);
  return route.reverse();
}

/** Where two expressions show in the innermost function that leads to both. */
function sitesOf(a: Site, b: Site): [Site, Site] | undefined {
  const others = routeTo(b);
  for (const [depth, site] of routeTo(a).entries()) {
    const other = others[depth];
    if (other?.node !== site.node) return other && [site, other];
  }
  return undefined;
}

/** Whether `a` is done before `b` is, if both run. */
export function comesBefore(a: Site, b: Site): boolean {
  const sites = sitesOf(a, b);
  if (!sites) return false;
  const [{ range: first }, { range: second }] = [sites[0].node, sites[1].node];
  return first[1] < second[1] || (first[1] === second[1] && first[0] > second[0]);
}

/** Whether every run that reaches an expression has been through an event. */
export function alwaysComesBefore(event: Event, later: Site): boolean {
  const sites = sitesOf(event, later);
  if (!sites || !comesBefore(event, later)) return false;
  const [{ node, frame }, other] = sites;
  const isOptionalInHelper = guardsOf(event).some((guard) => guard.frame.depth > frame.depth);
  return !isOptionalInHelper && contains(scopeOfCertainty(node), other.node);
}

const RUNS_ALL_PARTS = /^(ExpressionStatement|SequenceExpression|VariableDeclarator|VariableDeclaration)$/;

/** The code in which an expression is sure to have run: up to the end of its block, unless a test stands in between. */
function scopeOfCertainty(expression: Node): Node {
  let node = withWrappers(expression);
  for (let { parent } = node; parent; node = parent, { parent } = node) {
    if (parent.type === 'BlockStatement' || parent.type === 'SwitchCase') return parent;
    const isChained = parent.type === 'AssignmentExpression' && parent.operator === '=';
    if (!isChained && !RUNS_ALL_PARTS.test(parent.type)) break;
  }
  return node;
}
