// The statements that work one own field out from others, through whichever locals, patterns and helpers.
import { MAX_HOPS } from '../knowledge/limits.js';
import { memo } from '../memo.js';
import { forEachChild, type Node } from '../model/ast.js';
import { variableOf, type Variable } from '../model/source.js';
import { bindingsAt, homeOf } from './bindings.js';
import { dependenciesOf } from './dependencies.js';
import { changesField, fieldChangesIn, filledBy } from './fields/field-changes.js';
import { formOf } from './forms.js';
import { nodeInAccessor, type Site } from './frames.js';
import { fieldAt, isInput, type Place } from './places.js';
import type { Summary } from './summaries.js';
import type { Call } from './trace.js';
import { isPlace, valuesOf } from './values.js';

export interface Derivation extends Site {
  readonly target: string;
  /** The keys from the field to the part of it that is written. */
  readonly parts: readonly string[];
  readonly sources: ReadonlySet<string>;
  /** What is assigned. A call that fills the field has none. */
  readonly value: Site | undefined;
}

export const derivationsOf = memo((summary: Summary): Derivation[] => {
  const { trace } = summary;
  const { root, writes, calls } = trace;
  const fieldOf = (place: Place): string | undefined => fieldAt(place, root.self);

  // After `this.#width = width`, the parameter stands for the field.
  const keptIn = new Map<Variable | undefined, string | undefined>();
  for (const { place, value } of writes)
    if (value && place.path.length === 1 && fieldOf(place)) keptIn.set(parameterAt(value), fieldOf(place));

  const derive = ({ node, frame }: Site, place: Place, operands: readonly Site[], value?: Site): Derivation[] => {
    const target = fieldOf(place);
    if (target === undefined || frame.accessors.length > 0 || frame.iterates || frame.held) return [];
    const { places } = dependenciesOf(...operands);
    const kept = operands.flatMap(parametersBehind).flatMap((parameter) => keptIn.get(parameter) ?? []);
    // As in `set right(v) { this.width = v - this.left; }`, which stores its own value and derives nothing.
    if (kept.length === 0 && places.some(isInput)) return [];
    const sources = new Set([...places.flatMap((each) => fieldOf(each) ?? []), ...kept]);
    if (sources.size === 0 || sources.has(target)) return [];
    return [{ node, frame, target, parts: place.path.slice(1), sources, value }];
  };

  const fill = (call: Call): Derivation[] => {
    const { node, frame, callee } = call;
    const [place] = filledBy(call);
    const target = place && fieldOf(place);
    if (!place || target === undefined || node.type !== 'CallExpression' || !changesField(summary, target)) return [];
    // A function that can be followed shows whether it does fill the field.
    if (callee && !fieldChangesIn(trace).some((each) => each.field === target && nodeInAccessor(each) === node))
      return [];
    const isSource = (argument: Site): boolean =>
      !valuesOf(argument).some((each) => isPlace(each) && fieldOf(each) === target);
    return derive(call, place, node.arguments.map((each) => ({ node: each, frame })).filter(isSource));
  };

  return [
    ...writes.flatMap((write) => {
      const { how, value, place, frame } = write;
      if (how !== 'assign' || !value || frame.self !== root.self) return [];
      // An object that a helper is given to fill is counted at the call, if at all.
      if (frame !== root && place.path.length > 1) return [];
      // A plain copy is a starting point or a snapshot, and is meant to stay behind.
      return parameterAt(value) || valuesOf(value).every(isPlace) ? [] : derive(write, place, [value], value);
    }),
    ...calls.flatMap(fill),
  ];
});

/** The parameter of the outermost function that an expression is. */
function parameterAt(site: Site): Variable | undefined {
  const { node, frame } = formOf(site);
  const variable = node.type === 'Identifier' && !frame.call ? variableOf(frame.source, node) : undefined;
  return variable?.defs[0]?.type === 'Parameter' ? variable : undefined;
}

/** Those that it is worked out from. */
function parametersBehind(start: Site): Variable[] {
  const found: Variable[] = [];
  const pending = [start];
  const seen = new Set<Node>();
  for (const { node, frame } of pending) {
    if (seen.has(node) || seen.add(node).size > MAX_HOPS) continue;
    const add = (next: Node): number => pending.push({ node: next, frame });
    if (node.type === 'MemberExpression' && !node.computed) add(node.object);
    else if (node.type === 'Property' && !node.computed) add(node.value);
    else if (node.type !== 'Identifier') forEachChild(node, frame.source.code.visitorKeys, add);
    const variable = node.type === 'Identifier' ? variableOf(frame.source, node) : undefined;
    if (!variable || homeOf(variable, frame) !== frame) continue;
    if (!frame.call && variable.defs[0]?.type === 'Parameter') found.push(variable);
    for (const { from } of bindingsAt(frame.source, variable, node)) {
      if (typeof from === 'object') add(from);
      else if (from !== undefined && typeof frame.arguments !== 'string')
        pending.push(...frame.arguments.slice(from, from + 1));
    }
  }
  return found;
}
