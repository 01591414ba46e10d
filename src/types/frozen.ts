import { memo } from '../memo.js';
import { lineageOf } from '../model/hierarchy.js';
import type { Field, Owner } from '../model/members.js';
import { typeOriginOf } from '../model/origins.js';
import { classModel } from '../model/file.js';
import { isClass } from '../model/ast.js';
import { globalName, sourceOf } from '../model/source.js';
import { typeOfDeclaration } from './index.js';

/** As in `class Row extends Array { constructor() { …; Object.freeze(this); } }`. Freezing does nothing for a map or a set. */
export function holdsFrozenArray(field: Field): boolean {
  const { annotation, member } = field;
  if (annotation?.type !== 'TSTypeReference' || typeOfDeclaration(field).kind !== 'array') return false;
  const { source } = member.owner;
  const { node } = typeOriginOf(source, annotation.typeName);
  return isClass(node) && lineageOf(classModel(sourceOf(node, source), node).instance).owners.some(freezesItself);
}

const freezesItself = memo(({ init, source }: Owner): boolean => {
  const statements = init?.body.type === 'BlockStatement' ? init.body.body : [];
  return statements.some((statement) => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (call?.type !== 'CallExpression' || call.arguments[0]?.type !== 'ThisExpression') return false;
    return globalName(source, call.callee) === 'Object.freeze';
  });
});
