// Getters that a decorator or a framework caches, and the state that such a framework watches.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  ANNOTATING_FUNCTIONS,
  COMPUTED_DECORATORS,
  MEMOIZE_DECORATORS,
  OBSERVABLE_DECORATORS,
  OBSERVING_FUNCTIONS,
  VUE_CLASS_PACKAGE,
} from '../knowledge/caching.js';
import { memo } from '../memo.js';
import { lastName, literalKey, unwrap, withWrappers, type Node } from './ast.js';
import { decoratorNames } from './decorators.js';
import { lineageOf } from './hierarchy.js';
import { declarationsOf, decoratorsOf, type Declaration, type Member, type Owner } from './members.js';
import { definitionOf, globalName, importedName } from './source.js';

function decoratorNamesOf({ node, member }: Declaration): string[] {
  return decoratorsOf(node).flatMap((decorator) => decoratorNames(member.owner.source, decorator));
}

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
  if (decoratorNamesOf(getter).some((name) => COMPUTED_DECORATORS.has(name.toLowerCase()))) return true;
  const { owner, name } = getter.member;
  const { annotations, coversAll } = observationOf(owner);
  return annotations.get(name)?.some((word) => word.startsWith('computed')) ?? coversAll;
}

/** Whether MobX, Vue or Ember reacts when a field is changed. */
export function isObservable(member: Member): boolean {
  const { owner, name } = member;
  const { annotations, coversAll } = observationOf(owner);
  const words = [...declarationsOf(member).flatMap(decoratorNamesOf), ...(annotations.get(name) ?? [])];
  if (words.some((word) => OBSERVABLE_DECORATORS.has(word))) return true;
  return coversAll && !annotations.has(name) && !name.startsWith('#');
}

/** What a framework has been told about an object's members. */
interface Observation {
  /** The words of each member's annotation, such as `computed` and `struct`. `false` has none. */
  readonly annotations: ReadonlyMap<string, readonly string[]>;
  /** Members without an annotation are observed too. */
  readonly coversAll: boolean;
}

const UNOBSERVED: Observation = { annotations: new Map(), coversAll: false };

const observationOf = memo((owner: Owner): Observation => {
  if (owner.isStatic) return UNOBSERVED;
  if (isVueComponent(owner)) return { ...UNOBSERVED, coversAll: true };
  const { source } = owner;
  for (const call of callsGiven(owner)) {
    const name = importedName(source, call.callee) ?? '';
    const coversAll = OBSERVING_FUNCTIONS.has(name) || OBSERVING_FUNCTIONS.has(globalName(source, call.callee) ?? '');
    if (!coversAll && !ANNOTATING_FUNCTIONS.has(name)) continue;
    const table = call.arguments[1] && definitionOf(source, call.arguments[1]);
    const annotations = new Map<string, string[]>();
    for (const property of table?.type === 'ObjectExpression' ? table.properties : []) {
      if (property.type !== 'Property') continue;
      const value = unwrap(property.value);
      const callee = value.type === 'CallExpression' ? value.callee : value;
      const words = [importedName(source, callee), callee.type === 'MemberExpression' && lastName(callee.object)];
      annotations.set(
        literalKey(property.key, property.computed) ?? '',
        words.filter((word) => typeof word === 'string'),
      );
    }
    return { annotations, coversAll };
  }
  return UNOBSERVED;
});

/** The calls whose first argument is the object: `f({ … })`, or `f(this)` as a statement of the constructor. */
function callsGiven({ kind, node, init }: Owner): TSESTree.CallExpression[] {
  const takes = (call: Node | undefined, isObject: (argument: Node) => boolean): TSESTree.CallExpression[] =>
    call?.type === 'CallExpression' && call.arguments[0] && isObject(unwrap(call.arguments[0])) ? [call] : [];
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
