// What other files can see of a file: its declarations, without the bodies that do not bear on a type.
import type ts from 'typescript';
import type { Compiler } from '../../types/compiler.js';
import { isProperty } from './file-index.js';

/** A top-level statement, a class's heading, or a member of a top-level class. */
export interface Part {
  readonly text: string;
  /** Absent if code may depend on the part without naming it, as on a constructor or an import. */
  readonly name: string | undefined;
  /** The class of a member. */
  readonly holder: string | undefined;
  /** Where a public member is found. */
  readonly side?: 'static' | 'instance' | undefined;
  /** The properties, classes and interfaces in it. Parts with the same text have the same ones, in the same order. */
  readonly declarations: readonly ts.Node[];
}

/** `undefined` for JavaScript, where comments and assignments in any body declare things too. */
export function outlineOf(compiler: Compiler, file: ts.SourceFile): Part[] | undefined {
  const { ts } = compiler;
  if (!/\.[cm]?tsx?$/.test(file.fileName)) return undefined;
  // A statement that only runs can still narrow a variable for a declaration below it.
  const last = file.statements.findLastIndex((statement) => !onlyRuns(compiler, statement));
  return file.statements.slice(0, last + 1).flatMap((statement): Part[] => {
    if (!ts.isClassDeclaration(statement) || !statement.name) return [partOf(compiler, statement, undefined)];
    const { text: name } = statement.name;
    const text = file.text.slice(statement.getStart(file), statement.members.pos);
    const inHeading = (statement.heritageClauses ?? []).map((clause) => partOf(compiler, clause, undefined));
    const members = statement.members.map((member) => ({
      ...partOf(compiler, member, name),
      side: sideOf(compiler, member),
    }));
    return [{ text, name: undefined, holder: undefined, declarations: [statement] }, ...inHeading, ...members];
  });
}

function sideOf({ ts }: Compiler, member: ts.ClassElement): Part['side'] {
  const flags = ts.getCombinedModifierFlags(member);
  if (!member.name || ts.isPrivateIdentifier(member.name) || flags & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return undefined;
  return flags & ts.ModifierFlags.Static ? 'static' : 'instance';
}

function onlyRuns({ ts }: Compiler, statement: ts.Statement): boolean {
  // `fn.name = value` declares a property, and a block may hold a `var`.
  if (ts.isExpressionStatement(statement)) return !ts.isBinaryExpression(statement.expression);
  const isControl = ts.isIfStatement(statement) || ts.isIterationStatement(statement, false);
  return ts.isEmptyStatement(statement) || (isControl && !/\bvar\b/.test(statement.getText()));
}

function partOf(compiler: Compiler, root: ts.Node, holder: string | undefined): Part {
  const { ts } = compiler;
  const file = root.getSourceFile();
  const declarations: ts.Node[] = [];
  const pieces = [`${holder ?? ''}:`];
  let position = root.getStart(file);
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const summary = node === root ? undefined : summaryOf(compiler, node);
    if (summary !== undefined) {
      pieces.push(file.text.slice(position, node.pos), `{${summary}}`);
      position = node.end;
      continue;
    }
    if (isProperty(ts, node) || ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) declarations.push(node);
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
  pieces.push(file.text.slice(position, root.end));
  return { text: pieces.join(''), name: nameOf(compiler, root), holder, declarations };
}

function nameOf({ ts }: Compiler, node: ts.Node): string | undefined {
  const [only, another] = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  const { name } = only as ts.NamedDeclaration;
  const isDefault = ts.getCombinedModifierFlags(only as ts.Declaration) & ts.ModifierFlags.Default;
  return name && ts.isMemberName(name) && !another && !isDefault ? name.text : undefined;
}

/** All that a body or an initialiser gives to the type of its declaration. `undefined` if that takes its whole text. */
function summaryOf(compiler: Compiler, node: ts.Node): string | undefined {
  const { ts } = compiler;
  const { parent } = node;
  if (ts.isPropertyDeclaration(parent)) return parent.initializer === node && parent.type ? '' : undefined;
  if (!ts.isFunctionLike(parent) || (parent as ts.FunctionLikeDeclaration).body !== node) return undefined;
  if (parent.type || ts.isSetAccessorDeclaration(parent)) return '';
  if (!ts.isConstructorDeclaration(parent)) return inferredResultOf(compiler, parent, node);
  // In `size; constructor() { this.size = 1; }` the body gives the field its type.
  const isUntyped = (member: ts.Node): boolean =>
    ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
  return parent.parent.members.some(isUntyped) ? undefined : '';
}

function inferredResultOf({ ts, checker }: Compiler, fn: ts.SignatureDeclaration, body: ts.Node): string | undefined {
  // A callback's result takes part in the inference of the call around it.
  const isDeclared =
    ts.isFunctionDeclaration(fn) ||
    ts.isClassLike(fn.parent) ||
    ts.isPropertyDeclaration(fn.parent) ||
    ts.isVariableDeclaration(fn.parent);
  // A local type could hide another of the same name.
  if (!isDeclared || /\bclass\b|\b(interface|enum|type)\s+[\w$]+\s*(extends\b|[{=<])/.test(body.getText()))
    return undefined;
  const signature = checker.getSignatureFromDeclaration(fn);
  if (!signature || checker.getTypePredicateOfSignature(signature)) return undefined;
  const { NoTruncation, UseFullyQualifiedType } = ts.TypeFormatFlags;
  const text = checker.typeToString(signature.getReturnType(), undefined, NoTruncation | UseFullyQualifiedType);
  // The properties of an anonymous type are declared in the body.
  return /\{|\.\.\./.test(text) ? undefined : text;
}
