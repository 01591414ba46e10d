// Getters that a decorator or a framework caches, and the state that such a framework watches.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  ANNOTATING_FUNCTIONS,
  COMPUTED_DECORATORS,
  EXTENDING_FUNCTION,
  MEMOIZE_DECORATORS,
  OBSERVABLE_DECORATORS,
  OBSERVING_FUNCTIONS,
  REFERENCE_DECORATORS,
  VUE_CLASS_PACKAGE,
} from '../knowledge/caching.js';
import { memo } from '../memo.js';
import { lastName, unwrap, withWrappers, type Node } from './ast.js';
import { decoratorNamesOf } from './decorators.js';
import { findMember, lineageOf } from './hierarchy.js';
import { declarationsOf, decoratorsOf, type Declaration, type Owner } from './members.js';
import { globalName, importedName, type Source } from './source.js';
import { tableOf } from './tables.js';

/** Whether a decorator caches a getter, for good or until its inputs change. */
export function hasMemoizeDecorator(getter: Declaration): boolean {
  const { memoizeDecorators } = getter.member.owner.source.settings;
  return decoratorNamesOf(getter).some(
    (name) =>
      MEMOIZE_DECORATORS.has(name.toLowerCase()) ||
      COMPUTED_DECORATORS.has(name.toLowerCase()) ||
      memoizeDecorators.has(name),
  );
}

/** Whether a framework caches a getter, and runs it again whenever the state that it read has changed. */
export function isComputed(getter: Declaration): boolean {
  const { owner, name } = getter.member;
  // MobX's `override` keeps the annotation of the base.
  const overridden = wordsOn(getter).includes('override') ? lineageOf(owner).owners : [];
  return [getter, ...overridden.flatMap(({ members }) => members.get(name)?.getter ?? [])]
    .flatMap(wordsOn)
    .some((word) => word === INFERRED || COMPUTED_DECORATORS.has(word.toLowerCase()));
}

function wordsOn(declaration: Declaration): string[] {
  const { owner, name } = declaration.member;
  return [...decoratorNamesOf(declaration), ...annotationOf(owner, name)];
}

/** Whether MobX, Vue or Ember reacts when a field is assigned, or when its value is changed in place. */
export function isObservable(owner: Owner, name: string, isInPlace = false): boolean {
  const member = findMember(owner, name);
  const words = member ? declarationsOf(member).flatMap(wordsOn) : annotationOf(owner, name);
  if (isInPlace && words.some((word) => REFERENCE_DECORATORS.has(word))) return false;
  return words.some((word) => word === INFERRED || OBSERVABLE_DECORATORS.has(word));
}

/** The annotation `true`, which makes a getter computed and a field observable. */
const INFERRED = 'true';

/** The words of what a framework has been told about a member, such as `computed` and `struct`. `false` has none. */
function annotationOf(owner: Owner, name: string): readonly string[] {
  const { annotations, coversAll } = observationOf(owner);
  const isCovered = coversAll && !name.startsWith('#') && owner.members.has(name);
  return annotations.get(name) ?? (isCovered ? [INFERRED] : []);
}

interface Observation {
  readonly annotations: ReadonlyMap<string, readonly string[]>;
  /** Members without an annotation are observed too. */
  readonly coversAll: boolean;
}

const observationOf = memo((owner: Owner): Observation => {
  const { source } = owner;
  const annotations = new Map<string, readonly string[]>();
  let coversAll = !owner.isStatic && isVueComponent(owner);
  for (const call of owner.isStatic ? [] : callsGiven(owner)) {
    const name = importedName(source, call.callee) ?? '';
    const isExtension = name === EXTENDING_FUNCTION;
    const observesAll = OBSERVING_FUNCTIONS.has(name) || OBSERVING_FUNCTIONS.has(globalName(source, call.callee) ?? '');
    if (!isExtension && !observesAll && !ANNOTATING_FUNCTIONS.has(name)) continue;
    coversAll ||= observesAll;
    if (isExtension)
      for (const key of tableOf(source, call.arguments[1]).entries.keys()) annotations.set(key, [INFERRED]);
    for (const [key, value] of tableOf(source, call.arguments[isExtension ? 2 : 1]).entries)
      annotations.set(key, wordsOf(source, value));
  }
  return { annotations, coversAll };
});

function wordsOf(source: Source, annotation: Node): string[] {
  if (annotation.type === 'Literal') return annotation.value === true ? [INFERRED] : [];
  const callee = annotation.type === 'CallExpression' ? annotation.callee : annotation;
  const words = [importedName(source, callee), callee.type === 'MemberExpression' && lastName(callee.object)];
  return words.filter((word) => typeof word === 'string');
}

/** The calls that are given the object: `f({ … })`, `f(target, { … })`, or `f(this)` as a statement of the constructor. */
function callsGiven({ kind, node, init, source }: Owner): TSESTree.CallExpression[] {
  const takes = (call: Node | undefined, isObject: (argument: Node) => boolean): TSESTree.CallExpression[] => {
    if (call?.type !== 'CallExpression') return [];
    const isAdded = kind === 'object' && importedName(source, call.callee) === EXTENDING_FUNCTION;
    const argument = call.arguments[isAdded ? 1 : 0];
    return argument && isObject(unwrap(argument)) ? [call] : [];
  };
  if (kind === 'object') return takes(withWrappers(node).parent, (argument) => argument === node);
  const statements = init?.body.type === 'BlockStatement' ? init.body.body : [];
  return statements.flatMap((each) =>
    each.type === 'ExpressionStatement' ? takes(each.expression, ({ type }) => type === 'ThisExpression') : [],
  );
}

function isVueComponent(owner: Owner): boolean {
  return lineageOf(owner).owners.some(({ class: model, source }) => {
    if (!model) return false;
    const { superClass } = model.node;
    if (superClass && lastName(superClass) === 'Vue') return true;
    return decoratorsOf(model.node).some(({ expression }) => {
      const callee = expression.type === 'CallExpression' ? expression.callee : expression;
      return VUE_CLASS_PACKAGE.test(globalName(source, callee) ?? '');
    });
  });
}
