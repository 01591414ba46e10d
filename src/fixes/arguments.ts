import type { ArgumentChange } from '../checks/setters/argument-changes.js';
import { nodeInAccessor } from '../flow/frames.js';
import { contains, isDiscarded, isFunction, lastName, parametersOf, withWrappers, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { variableNamed, variableOf } from '../model/source.js';
import { annotationOf, typeOfDeclaration } from '../types/index.js';
import { gapBefore, insertStatementsBefore, type Edit } from './text.js';

/** Lets a setter work on a copy of the array or date that it is given. */
export function copyArgument(
  { kind, event, target, isKept }: ArgumentChange,
  setter: Implemented<Accessor>,
): Edit | undefined {
  const [parameter] = parametersOf(setter.fn);
  if (parameter?.type !== 'Identifier') return undefined;
  const { node, frame } = target;
  const isNamed = frame.depth === 0 && node.type === 'Identifier' && node.name === parameter.name;
  const returnsIt = (kind === 'freezes' || kind === 'reorders') && !isDiscarded(event.node);
  // A later use expects the value as it was changed.
  if (isNamed && returnsIt && usesOf(setter).every((use) => use.range[0] <= node.range[0])) {
    const copy = copyOf(parameter.name, setter, isOptionalUse(node));
    const fits = copy && (kind === 'freezes' || !copy.includes('&&')) && gapBefore(frame.source, node, copy) === '';
    if (fits) return (fixer) => fixer.replaceText(node, copy);
  }

  const site = nodeInAccessor(event);
  const isPassed =
    site.type === 'CallExpression' &&
    site.arguments.some((each) => each.type === 'Identifier' && each.name === parameter.name);
  const isByName = isNamed || isPassed || frame.iterates !== undefined;
  // What is already stored, or known by another name, would not be the copy.
  return isByName && !isKept ? copyBefore(site, setter) : undefined;
}

/** Replaces a setter's parameter with a copy, below the guards of a node and outside its loops. */
export function copyBefore(node: Node, setter: Implemented<Accessor>): Edit | undefined {
  const { source } = setter.member.owner;
  const [parameter] = parametersOf(setter.fn);
  const statement = statementRunOnce(node, setter);
  if (parameter?.type !== 'Identifier' || !statement) return undefined;
  const { name } = parameter;
  if (variableNamed(source, name, statement) !== variableOf(source, parameter)) return undefined;
  const earlier = usesOf(setter).filter((use) => use.range[0] < node.range[0]);
  const parents = (uses: Node[]): string[] => uses.map((use) => withWrappers(use).parent?.type ?? '');
  if (parents(earlier).includes('VariableDeclarator')) return undefined;
  // The copy would come before a test of what the value is, or which one.
  const tests = parents(earlier.filter((use) => contains(statement, use)));
  if (tests.some((type) => /^(Binary|Call)Expression$/.test(type))) return undefined;
  const isTested = usesOf(setter).some((use) => contains(statement, use) && isOptionalUse(use));
  const copy = copyOf(name, setter, isTested);
  return copy === undefined ? undefined : insertStatementsBefore(source, statement, [`${name} = ${copy}`]);
}

function usesOf({ fn, member }: Implemented<Accessor>): Node[] {
  const [parameter] = parametersOf(fn);
  const variable = parameter?.type === 'Identifier' ? variableOf(member.owner.source, parameter) : undefined;
  return variable?.references.map(({ identifier }) => identifier) ?? [];
}

/** As in `value?.sort()` and `value && value.sort()`. */
function isOptionalUse(use: Node): boolean {
  const { parent } = withWrappers(use);
  if (parent?.type === 'MemberExpression') return parent.optional;
  return /^((Logical|Conditional|Unary)Expression|IfStatement)$/.test(parent?.type ?? '');
}

function copyOf(name: string, setter: Accessor, isTested: boolean): string | undefined {
  const { kind, isSubtype } = typeOfDeclaration(setter);
  const copy = kind === 'array' ? `[...${name}]` : kind === 'date' ? `new Date(${name})` : undefined;
  if (!copy || isSubtype) return undefined;
  return isTested || !rulesOutNull(annotationOf(setter)) ? `${name} && ${copy}` : copy;
}

/** An alias may hide a `null`. */
function rulesOutNull(type: Node | undefined): boolean {
  if (type?.type === 'TSTypeReference') return /^(Array|ReadonlyArray|Date)$/.test(lastName(type.typeName) ?? '');
  return type?.type === 'TSArrayType' || type?.type === 'TSTypeOperator';
}

/** The innermost statement of a setter that holds a node, and is in no loop and no callback. */
function statementRunOnce(node: Node, { fn }: Implemented<Accessor>): Node | undefined {
  let statement: Node | undefined;
  for (let at: Node | undefined = node; at !== fn; at = at.parent) {
    if (!at) return undefined;
    if (isFunction(at) || /^(For|While|DoWhile|Labeled)/.test(at.type)) statement = undefined;
    if (/(Statement|VariableDeclaration)$/.test(at.type) && at !== fn.body) statement ??= at;
  }
  return statement;
}
