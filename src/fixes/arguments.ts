import type { ArgumentChange } from '../checks/setters/argument-changes.js';
import { siteOf } from '../flow/frames.js';
import { isWholeInput } from '../flow/holdings.js';
import { comesBefore } from '../flow/sequence.js';
import { traceOf } from '../flow/trace.js';
import { valuesOf } from '../flow/values.js';
import { isDiscarded, parametersOf, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { declaredTypesOf } from '../checks/setters/falsy-values.js';
import { typeOfDeclaration } from '../types/index.js';
import { insertStatementBefore, type Edit } from './text.js';

/** Lets a setter work on a copy of the array or date that it is given. */
export function copyArgument({ kind, event, target }: ArgumentChange, setter: Implemented<Accessor>): Edit | undefined {
  const [parameter] = parametersOf(setter.fn);
  const copy = parameter?.type === 'Identifier' ? copyOf(parameter.name, setter) : undefined;
  if (parameter?.type !== 'Identifier' || copy === undefined) return undefined;
  const { node, frame } = target;
  const isNamed = frame.depth === 0 && node.type === 'Identifier' && node.name === parameter.name;
  const returnsIt = (kind === 'freezes' || kind === 'reorders') && !isDiscarded(event.node);
  const canInline = kind === 'freezes' || !copy.includes('&&');
  if (isNamed && returnsIt && canInline) return (fixer) => fixer.replaceText(node, copy);

  // What is already stored, or known by another name, would not be the copy.
  const isKept = traceOf(setter).writes.some(
    (write) => comesBefore(write, event) && write.value && valuesOf(write.value).some(isWholeInput),
  );
  const site = siteOf(event);
  const isPassed =
    site.type === 'CallExpression' &&
    site.arguments.some((each) => each.type === 'Identifier' && each.name === parameter.name);
  const isByName = isNamed || isPassed || frame.iterates !== undefined;
  return isByName && !isKept ? copyBefore(site, setter) : undefined;
}

/** Replaces a setter's parameter with a copy, above the statement that holds a node. */
export function copyBefore(node: Node, setter: Implemented<Accessor>): Edit | undefined {
  const [parameter] = parametersOf(setter.fn);
  const statement = outermostStatement(node, setter);
  if (parameter?.type !== 'Identifier' || !statement) return undefined;
  const copy = copyOf(parameter.name, setter);
  return copy === undefined
    ? undefined
    : insertStatementBefore(setter.member.owner.source, statement, `${parameter.name} = ${copy}`);
}

function copyOf(name: string, setter: Accessor): string | undefined {
  const { kind } = typeOfDeclaration(setter);
  const copy = kind === 'array' ? `[...${name}]` : kind === 'date' ? `new Date(${name})` : undefined;
  // Without an annotation that rules it out, the value may be `null`.
  return copy && declaredTypesOf(setter).length !== 1 ? `${name} && ${copy}` : copy;
}

/** The statement of an accessor's own body that holds a node. */
export function outermostStatement(node: Node, { fn }: Implemented<Accessor>): Node | undefined {
  let statement: Node | undefined = node;
  while (statement && statement.parent !== fn.body) statement = statement.parent;
  return fn.body.type === 'BlockStatement' ? statement : undefined;
}
