import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_DEPENDENCIES } from '../knowledge/limits.js';
import { MEMBERSHIP_METHODS } from '../knowledge/builtins.js';
import { memoOfPair } from '../memo.js';
import { forEachChild, isClass, isFunction, lastName, receiverOf, unwrap, type Node } from '../model/ast.js';
import { globalName, variableOf } from '../model/source.js';
import { bindingsAt, frameFor, homeOf } from './bindings.js';
import { enterAccessor, type Frame, type Site } from './frames.js';
import { isInput, KEYED_STORE, ownerOf, type Place } from './places.js';
import { returnedValue, lowered, type Branch } from './effects.js';
import { calleeOf, isPlace, keyFrom, memberAt, targetsOf, valuesOf, type PlaceValue } from './values.js';

/** What the value of an expression is worked out from. */
export interface Dependencies {
  readonly places: readonly PlaceValue[];
  /** The calls whose results it uses, other than those of helpers in this file. */
  readonly calls: readonly Site[];
  readonly isComplete: boolean;
}

const dependenciesIn = memoOfPair((frame: Frame, node: Node) => search([{ node, frame }]));

export function dependenciesOf(...refs: readonly Site[]): Dependencies {
  const [ref] = refs;
  return !ref || refs.length > 1 ? search(refs) : dependenciesIn(ref.frame, ref.node);
}

function search(refs: readonly Site[]): Dependencies {
  const places: PlaceValue[] = [];
  const calls: Site[] = [];
  const pending = [...refs];
  const seen = new Set<Node>();
  const entered = new Set<Node>();
  const add = (node: Node | undefined, frame: Frame): void => void (node && pending.push({ node, frame }));

  const addResults = (callee: Frame): void => {
    // A helper is searched once; its arguments stand in for what later calls would add.
    if (entered.has(callee.fn)) return void (typeof callee.arguments !== 'string' && pending.push(...callee.arguments));
    entered.add(callee.fn);
    const tested = new Set<Branch>();
    for (const step of lowered(callee.source, callee.fn).returns) {
      add(returnedValue(step), callee);
      for (let at = step.branch; at && !tested.has(at); at = at.parent) {
        tested.add(at);
        add(at.test, callee);
      }
    }
  };

  /** Adds the places that an expression is, and says whether it can be nothing else. */
  const addPlaces = (ref: Site): boolean => {
    const values = valuesOf(ref);
    places.push(...values.filter(isPlace).filter((value) => value.path.length > 0 || !ownerOf(value)));
    return values.every(isPlace);
  };

  const addVariable = (node: TSESTree.Identifier, frame: Frame): void => {
    const ref = { node, frame };
    const variable = variableOf(frame.source, node);
    const home = variable && homeOf(variable, frame);
    if (!variable || !home) return void addPlaces(ref);
    if (home === 'unknown') return;
    for (const binding of bindingsAt(frame.source, variable, node)) {
      const { from, path } = binding;
      const at = frameFor(binding, frame, home);
      if ((path.length > 0 || (typeof from === 'number' && at.arguments === 'input')) && addPlaces(ref)) continue;
      if (typeof from !== 'number') add(from ?? binding.node, at);
      else if (at.iterates) pending.push(at.iterates.collection);
      else if (typeof at.arguments !== 'string')
        pending.push(...at.arguments.slice(from, binding.isRest ? undefined : from + 1));
    }
  };

  for (let ref = pending.pop(); ref && seen.size < MAX_DEPENDENCIES; ref = pending.pop()) {
    const { frame } = ref;
    const node = unwrap(ref.node);
    if (seen.has(node)) continue;
    seen.add(node);
    if (node.type === 'Identifier') addVariable(node, frame);
    else if (node.type === 'MemberExpression') {
      const found = memberAt(node, frame);
      const getter = found && enterAccessor(found.self, found.member.getter, { node, frame }, []);
      if (getter) addResults(getter);
      else if (!addPlaces({ node, frame })) add(node.object, frame);
      if (node.computed) add(node.property, frame);
    } else if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      const callee = node.type === 'CallExpression' ? calleeOf(node, frame) : undefined;
      if (callee) {
        addResults(callee);
        continue;
      }
      calls.push({ node, frame });
      const member = membershipTest({ node, frame });
      places.push(...member);
      if (member.length === 0 && !addPlaces({ node, frame })) add(receiverOf(node), frame);
      // As in `new Kind()` or `make()`, where the function is itself a value that was handed in.
      if (node.callee.type === 'Identifier' && isLocal(node.callee, frame)) add(node.callee, frame);
      for (const argument of node.arguments) add(argument, frame);
    } else if (node.type === 'Property') add(node.value, frame);
    else if (node.type === 'AssignmentExpression' && node.operator === '=') add(node.right, frame);
    else if (
      !isClass(node) &&
      !node.type.startsWith('TS') &&
      (!isFunction(node) || node.parent.type === 'CallExpression')
    ) {
      places.push(...membershipTest({ node, frame }));
      forEachChild(node, frame.source.code.visitorKeys, (child) => add(child, frame));
    }
  }
  return { places, calls, isComplete: seen.size < MAX_DEPENDENCIES };
}

function isLocal(name: TSESTree.Identifier, frame: Frame): boolean {
  const variable = variableOf(frame.source, name);
  return variable !== undefined && homeOf(variable, frame) !== undefined;
}

/** The entry that `map.has(key)`, `key in object` or `Object.hasOwn(object, key)` asks about. */
export function membershipTest({ node, frame }: Site): PlaceValue[] {
  let object: Node | undefined;
  let key: Node | undefined;
  let isKeyed = false;
  if (node.type === 'BinaryExpression' && node.operator === 'in') [object, key] = [node.right, node.left];
  else if (node.type === 'CallExpression') {
    const callee = globalName(frame.source, node.callee) ?? '';
    const name = lastName(node.callee) ?? '';
    if (/^(Object\.hasOwn|Reflect\.has|Object\.prototype\.hasOwnProperty\.call)$/.test(callee))
      [object, key] = node.arguments;
    else if (MEMBERSHIP_METHODS.has(name))
      [object, key, isKeyed] = [receiverOf(node), node.arguments[0], name === 'has'];
  }
  if (!object || !key) return [];
  const name = key.type === 'PrivateIdentifier' ? `#${key.name}` : keyFrom(key, frame);
  return targetsOf({ node: object, frame }).map((target) => ({ ...target, path: entryPath(target, name, isKeyed) }));
}

/** The path of an entry. An object's own `set(key, value)` goes to its keyed store. */
export function entryPath(container: Place, key: string, isKeyed: boolean): string[] {
  return isKeyed && container.path.length === 0 && ownerOf(container) ? [KEYED_STORE, key] : [...container.path, key];
}

/** Whether an expression may be worked out from the setter's value. */
export function usesInput(ref: Site): boolean {
  const { places, isComplete } = dependenciesOf(ref);
  return !isComplete || places.some(isInput);
}

/** Whether an expression is the setter's value, just as it was given. */
export function isGivenValue(ref: Site | undefined): boolean {
  return (
    ref !== undefined && valuesOf(ref).every((value) => isPlace(value) && isInput(value) && value.path.length === 0)
  );
}
