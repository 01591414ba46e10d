// Simple tests, made runnable so that they can be tried on sample values.
import { MAX_PROBES } from '../../knowledge/limits.js';
import { unwrap } from '../../model/ast.js';
import type { Site } from '../frames.js';
import { constantOf } from '../values.js';

/** A test of one subject: for truthiness, or against a constant. */
export interface Probe {
  readonly subject: Site;
  readonly bound: unknown;
  readonly passes: (value: unknown) => boolean;
}

/** The sides of `a && b && c`. */
export function probesOf({ node, frame }: Site): Probe[] {
  const probes: Probe[] = [];
  const pending = [node];
  for (let next = pending.pop(); next && probes.length < MAX_PROBES; next = pending.pop()) {
    const part = unwrap(next);
    if (part.type === 'LogicalExpression' && part.operator === '&&') pending.push(part.left, part.right);
    else probes.push(probeOf({ node: part, frame }));
  }
  return probes;
}

const RELATIONS: Partial<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '==': (a, b) => (a ?? null) === (b ?? null),
  '!=': (a, b) => (a ?? null) !== (b ?? null),
};

function probeOf({ node, frame }: Site): Probe {
  if (node.type === 'UnaryExpression' && node.operator === '!')
    return { subject: { node: node.argument, frame }, bound: 0, passes: (value) => !value };
  if (node.type === 'BinaryExpression') {
    const relation = RELATIONS[node.operator];
    const bound = constantOf({ node: node.right, frame });
    if (relation && bound) {
      const passes = (value: unknown): boolean => relation(value as number, bound.value as number);
      return { subject: { node: node.left, frame }, bound: bound.value, passes };
    }
  }
  return { subject: { node, frame }, bound: 1, passes: Boolean };
}

/** Whether no value passes both tests. */
export function excludes(a: Probe, b: Probe): boolean {
  const [x, y] = [Number(a.bound), Number(b.bound)];
  const samples = [a.bound, b.bound, x - 1, x + 1, y - 1, y + 1, (x + y) / 2, 0, 1, 'text', '\uffff'];
  return !samples.some((sample) => a.passes(sample) && b.passes(sample));
}
