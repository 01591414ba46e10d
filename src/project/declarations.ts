// The names that a scope of another file declares, in the terms of ESLint's scope analysis.
import type { TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;

export interface Definition {
  readonly type: string;
  readonly name: TSESTree.Identifier;
  readonly node: Node;
  readonly parent?: Node | undefined;
}

const KINDS: Partial<Record<Node['type'], string>> = {
  ClassDeclaration: 'ClassName',
  FunctionDeclaration: 'FunctionName',
  TSDeclareFunction: 'FunctionName',
  TSEnumDeclaration: 'TSEnumName',
  TSImportEqualsDeclaration: 'ImportBinding',
  TSInterfaceDeclaration: 'Type',
  TSModuleDeclaration: 'TSModuleName',
  TSTypeAliasDeclaration: 'Type',
};

/** Whether `var` declarations stop at this node. */
export function holdsVars({ type }: Node): boolean {
  return /^(Program|StaticBlock|TSModuleBlock|(Arrow)?Function(Declaration|Expression))$/.test(type);
}

export function opensScope(node: Node): boolean {
  if (node.type === 'BlockStatement') return !holdsVars(node.parent) || !('params' in node.parent);
  return SCOPES.has(node.type) || 'params' in node || ('typeParameters' in node && !!node.typeParameters);
}

const SCOPES = new Set([
  'Program',
  'StaticBlock',
  'TSModuleBlock',
  'ClassExpression',
  'SwitchStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
]);

export function definitionsIn(block: Node): Definition[] {
  const found: Definition[] = [];
  const bind = (type: string, pattern: Node | null | undefined, node: Node, parent?: Node): void => {
    for (const name of patternNames(pattern)) found.push({ type, name, node, parent });
  };
  const bindVariables = (declaration: TSESTree.VariableDeclaration): void => {
    for (const each of declaration.declarations) bind('Variable', each.id, each, declaration);
  };

  if ('typeParameters' in block) for (const each of block.typeParameters?.params ?? []) bind('Type', each.name, each);
  if ('params' in block && block.type !== 'TSTypeParameterDeclaration')
    for (const each of block.params) bind('Parameter', each, block);
  if (block.type === 'CatchClause') bind('CatchClause', block.param, block);

  const statements = statementsOf(block);
  for (const node of statements) {
    const kind = KINDS[node.type];
    if (kind && 'id' in node) bind(kind, node.id, node);
    else if (node.type === 'VariableDeclaration' && node.kind !== 'var') bindVariables(node);
    else if (node.type === 'ImportDeclaration')
      for (const each of node.specifiers) bind('ImportBinding', each.local, each, node);
  }
  if (holdsVars(block)) for (const declaration of varsIn(statements)) bindVariables(declaration);

  // The name of a function or class expression is seen inside it, unless something there has that name too.
  const isNamed = block.type === 'FunctionExpression' || block.type === 'ClassExpression';
  if (isNamed && !found.some(({ name }) => name.name === block.id?.name))
    bind(block.type === 'ClassExpression' ? 'ClassName' : 'FunctionName', block.id, block);
  return found;
}

function statementsOf(block: Node): Node[] {
  if (block.type === 'SwitchStatement') return block.cases.flatMap(({ consequent }) => consequent);
  if (block.type === 'ForStatement') return block.init ? [block.init] : [];
  if (block.type === 'ForInStatement' || block.type === 'ForOfStatement') return [block.left];
  const body: unknown = 'body' in block ? block.body : undefined;
  const isFunctionBody = 'params' in block && (body as Node | null | undefined)?.type === 'BlockStatement';
  const statements = isFunctionBody
    ? (body as TSESTree.BlockStatement).body
    : Array.isArray(body)
      ? (body as Node[])
      : [];
  return statements.map((node) => ('declaration' in node && node.declaration) || node);
}

const NESTED = ['init', 'left', 'block', 'consequent', 'alternate', 'cases', 'body', 'handler', 'finalizer'];

function varsIn(statements: readonly Node[]): TSESTree.VariableDeclaration[] {
  const found: TSESTree.VariableDeclaration[] = [];
  const pending = [...statements];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') found.push(node);
    if (!/(Statement|Case|Clause)$/.test(node.type)) continue;
    for (const key of NESTED) {
      const child = (node as unknown as Record<string, Node | Node[] | null | undefined>)[key];
      if (Array.isArray(child)) for (const each of child) pending.push(each);
      else if (child) pending.push(child);
    }
  }
  return found.sort((a, b) => a.range[0] - b.range[0]);
}

/** The names that a pattern binds. */
export function patternNames(node: Node | null | undefined): TSESTree.Identifier[] {
  switch (node?.type) {
    case 'Identifier':
      return [node];
    case 'ArrayPattern':
      return node.elements.flatMap(patternNames);
    case 'ObjectPattern':
      return node.properties.flatMap(patternNames);
    case 'Property':
      return patternNames(node.value);
    case 'AssignmentPattern':
      return patternNames(node.left);
    case 'RestElement':
      return patternNames(node.argument);
    case 'TSParameterProperty':
      return patternNames(node.parameter);
    default:
      return [];
  }
}
