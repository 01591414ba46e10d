// What the code around an expression does to the object that it gives. It needs no frame, so it holds at the top level too.
import { MUTATING_FUNCTIONS } from '../../knowledge/builtins.js';
import { MAX_HOPS } from '../../knowledge/limits.js';
import {
  forEachChild,
  isDiscarded,
  isWriteTarget,
  lastName,
  unwrap,
  withWrappers,
  type Node,
} from '../../model/ast.js';
import { globalName, isReassigned, variableOf, type Source } from '../../model/source.js';
import { typeOf, type TypeInfo } from '../../types/index.js';

/** One use of a value. Given `x`, in `x.a.b.push(c)` the key `push` is `called` at depth 2. */
export interface Treatment {
  /** What `Object.assign` and its kin fill is `written`. */
  readonly how: 'written' | 'called' | 'read' | 'spread' | 'other';
  /** The property or the method, where it is spelt out. */
  readonly key: string | undefined;
  /** How many properties lie between the value and the object that is treated. */
  readonly depth: number;
  readonly source: Source;
  /** The assignment, update, `delete`, call or read. */
  readonly node: Node;
  /** The object that is treated. */
  readonly object: Node;
}

/** What becomes of an expression, or of a property of a pattern, also through the local variable that it declares. */
export function treatmentsAt(source: Source, expression: Node): Treatment[] {
  return (usesOfAlias(source, expression) ?? [expression]).map((use) => treatmentOf(source, use));
}

function treatmentOf(source: Source, value: Node): Treatment {
  let object = withWrappers(value);
  let last: Treatment = { how: 'other', key: undefined, depth: 0, source, node: object, object };
  for (let depth = 0; depth < MAX_HOPS; depth++) {
    const { parent } = object;
    const at = (how: Treatment['how'], node: Node, key?: string): Treatment => ({
      how,
      key,
      depth,
      source,
      node,
      object,
    });
    if (parent?.type === 'SpreadElement') return at('spread', parent);
    if (parent?.type === 'CallExpression' && parent.arguments[0] === object) {
      const fills = isDiscarded(parent) && MUTATING_FUNCTIONS.has(globalName(source, parent.callee) ?? '');
      return fills ? at('written', parent) : last;
    }
    if (parent?.type !== 'MemberExpression' || parent.object !== object) break;
    const outer = withWrappers(parent);
    const node = outer.parent;
    if (node && isWriteTarget(parent)) return at('written', node, lastName(parent));
    if (node?.type === 'CallExpression' && node.callee === outer) return at('called', node, lastName(parent));
    last = at('read', parent, lastName(parent));
    object = outer;
  }
  return last;
}

/** The uses of the local variable that `const x = expression` or the `x` of `const { x } = …` declares. */
function usesOfAlias(source: Source, expression: Node): Node[] | undefined {
  const declarator = expression.type === 'Property' ? expression.parent.parent : withWrappers(expression).parent;
  if (declarator?.type !== 'VariableDeclarator' || declarator.parent.parent.type === 'ExportNamedDeclaration')
    return undefined;
  const id = expression.type === 'Property' ? expression.value : declarator.id;
  const variable = id.type === 'Identifier' ? variableOf(source, id) : undefined;
  if (!variable || isReassigned(variable)) return undefined;
  return variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
}

export function typeOfTreated({ source, object }: Treatment): TypeInfo {
  return typeOf(source, object);
}

/** The keys that are read to work out what a plain assignment stores, also in the variables that it uses. */
export function keysBehindStore({ source, node }: Treatment): string[] {
  const keys: string[] = [];
  const parts = new Set<Node>(node.type === 'AssignmentExpression' && node.operator === '=' ? [node.right] : []);
  for (const part of parts) {
    const inner = unwrap(part);
    if (inner.type === 'MemberExpression') keys.push(lastName(inner) ?? '');
    const [definition] = (inner.type === 'Identifier' && variableOf(source, inner)?.defs) || [];
    if (definition?.type === 'Variable' && definition.node.init) parts.add(definition.node.init);
    else forEachChild(inner, source.code.visitorKeys, (child) => parts.add(child));
  }
  return keys;
}

/** Whether it stands in a tagged template, as in Lit's `html`, or in a callback there. */
export function isInTaggedTemplate({ node }: Treatment): boolean {
  let at: Node | undefined = node;
  while (at && at.type !== 'TaggedTemplateExpression' && at.type !== 'ClassBody') at = at.parent;
  return at?.type === 'TaggedTemplateExpression';
}
