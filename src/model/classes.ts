import type { TSESTree } from '@typescript-eslint/utils';
import { words } from '../knowledge/words.js';
import { isClass, isFunction, lastName, unwrap, walk, signatureOf, type ClassNode, type Node } from './ast.js';
import { createOwner, declareMember, declareRoutine, type ClassModel, type Owner } from './members.js';
import { keyName, type Source } from './source.js';

export function readClass(source: Source, node: ClassNode): ClassModel {
  const name = node.id?.name ?? assignedName(node);
  const instance = createOwner(source, 'class', node, name);
  const statics = createOwner(source, 'class', node, name, true);
  const model = { node, instance, statics, hasUnknownMembers: !node.body.body.every(isKnownElement) };
  instance.class = statics.class = model;

  for (const element of node.body.body) {
    if (!isKnownElement(element) || element.type === 'StaticBlock' || element.type === 'TSIndexSignature') continue;
    const owner = element.static ? statics : instance;
    const { key } = element;
    if (element.type === 'MethodDefinition' || element.type === 'TSAbstractMethodDefinition') {
      const fn = isFunction(element.value) && element.value.body ? element.value : undefined;
      if (element.kind === 'constructor') {
        instance.init = fn ?? instance.init;
        continue;
      }
      const member = declareMember(owner, memberName(source, element));
      declareRoutine(member, element.kind, { node: element, key, fn, signature: element.value });
    } else {
      const member = declareMember(owner, memberName(source, element));
      const kind = element.type.endsWith('AccessorProperty') ? 'auto-accessor' : 'field';
      const annotation = element.typeAnnotation?.typeAnnotation;
      member.field = { kind, member, node: element, key, annotation, value: element.value ?? undefined };
    }
  }
  readParameterProperties(instance);
  readAssignedFields(instance);
  return model;
}

const ELEMENTS = words(`MethodDefinition PropertyDefinition AccessorProperty StaticBlock TSIndexSignature
  TSAbstractMethodDefinition TSAbstractPropertyDefinition TSAbstractAccessorProperty`);

/** Parsers add members of their own, such as Ember's `<template>`. */
function isKnownElement({ type }: Node): boolean {
  return ELEMENTS.has(type);
}

export function readInterface(source: Source, node: TSESTree.TSInterfaceDeclaration): Owner {
  const owner = createOwner(source, 'interface', node, node.id.name);
  for (const element of node.body.body) {
    if (element.type === 'TSMethodSignature') {
      const member = declareMember(owner, memberName(source, element));
      const signature = signatureOf(element);
      declareRoutine(member, element.kind, { node: element, key: element.key, fn: undefined, signature });
    } else if (element.type === 'TSPropertySignature') {
      const member = declareMember(owner, memberName(source, element));
      const annotation = element.typeAnnotation?.typeAnnotation;
      member.field = { kind: 'field', member, node: element, key: element.key, annotation, value: undefined };
    }
  }
  return owner;
}

/** A computed key that cannot be worked out is named by its text, in brackets. */
export function memberName(source: Source, { key, computed }: { key: Node; computed: boolean }): string {
  return keyName(source, key, computed) ?? `[${source.code.getText(key)}]`;
}

/** The name that an anonymous class or an object takes from where it is stored. */
export function assignedName({ parent }: Node): string | undefined {
  if (parent?.type === 'VariableDeclarator') return lastName(parent.id);
  return parent?.type === 'AssignmentExpression' ? lastName(parent.left) : undefined;
}

function readParameterProperties(owner: Owner): void {
  for (const node of owner.init?.params ?? []) {
    if (node.type !== 'TSParameterProperty') continue;
    const { parameter } = node;
    const [key, value] = parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter];
    if (key.type !== 'Identifier') continue;
    const member = declareMember(owner, key.name);
    member.field = { kind: 'parameter', member, node, key, annotation: key.typeAnnotation?.typeAnnotation, value };
  }
}

/** Declares the fields that exist only because the constructor assigns them. */
export function readAssignedFields(owner: Owner): void {
  const { init, source } = owner;
  if (!init) return;
  const assignments: TSESTree.AssignmentExpression[] = [];
  walk(init.body, source.code.visitorKeys, (node) => {
    if (node.type === 'AssignmentExpression') assignments.push(node);
    else if (node.type !== 'ExpressionStatement' && node.type.endsWith('Expression')) {
      return node.type === 'SequenceExpression' || node.type === 'LogicalExpression';
    }
    return !isFunction(node) && !isClass(node);
  });
  for (const assignment of assignments.sort((a, b) => a.range[0] - b.range[0])) {
    const target = unwrap(assignment.left);
    if (target.type !== 'MemberExpression' || unwrap(target.object).type !== 'ThisExpression') continue;
    const name = keyName(source, target.property, target.computed);
    if (name === undefined || owner.members.has(name)) continue;
    const member = declareMember(owner, name);
    const node = assignment.parent.type === 'ExpressionStatement' ? assignment.parent : assignment;
    member.field = {
      kind: 'assigned',
      member,
      node,
      key: target.property,
      annotation: undefined,
      value: assignment.right,
    };
  }
}
