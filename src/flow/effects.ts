// Each function is lowered once, to a list of its effects and the branches that they stand under.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  forEachChild,
  isClass,
  isFunction,
  lastName,
  unwrap,
  type CallNode,
  type FunctionNode,
  type Node,
  type VisitorKeys,
} from '../model/ast.js';
import { sourceOf, type Source } from '../model/source.js';
import { MAX_NESTING } from '../knowledge/limits.js';
import { words } from '../knowledge/words.js';

/** One arm of a fork. Branches form a list from the innermost outwards. */
export interface Branch {
  readonly fork: Node;
  /** Different arms of one fork exclude each other. */
  readonly arm: number;
  /** Absent from a `catch`, a `for…of` body and a `default`. */
  readonly test: Node | undefined;
  /** Whether the test passes on this arm. */
  readonly holds: boolean;
  /** What passing means: being truthy, being nullish, or equalling a `case`. */
  readonly against: 'truthy' | 'nullish' | Node;
  /** An earlier nested exit makes this one of several ways to get here, not a certainty. */
  readonly isWeak: boolean;
  readonly parent: Branch | undefined;
  /** Set when no path through the arm goes on to the code after it. */
  exits?: 'return' | 'throw';
}

type Action =
  | {
      readonly kind: 'write';
      readonly node: Node;
      readonly target: Node;
      readonly operator: string;
      readonly value: Node | undefined;
    }
  | { readonly kind: 'call'; readonly node: CallNode | TSESTree.ImportExpression }
  | { readonly kind: 'return'; readonly node: Node; readonly value: Node | undefined }
  | { readonly kind: 'throw'; readonly node: TSESTree.ThrowStatement }
  | { readonly kind: 'loop'; readonly node: Node }
  /** `a.b`, or a property of an object pattern. */
  | { readonly kind: 'read'; readonly node: TSESTree.MemberExpression | TSESTree.Property; readonly object: Node }
  /** A spread, a `for…of` or an array pattern goes through the value of `node`. */
  | { readonly kind: 'iterate'; readonly node: Node }
  /** A function is made. It has effects of its own, whenever it runs. */
  | { readonly kind: 'closure'; readonly node: FunctionNode }
  /** Syntax that is not understood, or lies too deep. It may do anything. */
  | { readonly kind: 'unknown'; readonly node: Node };

export interface Effect {
  readonly action: Action;
  readonly branch: Branch | undefined;
  readonly isCaught: boolean;
  /** How many loops surround the step. */
  readonly loops: number;
}

export interface LoweredRead {
  /** `a.b`, or a property of an object pattern. */
  readonly node: TSESTree.MemberExpression | TSESTree.Property;
  readonly object: Node;
  readonly branch: Branch | undefined;
}

/** What one function does, in its own terms and in the order of execution. */
export interface Lowered {
  readonly effects: readonly Effect[];
  /** Its writes, calls, returns, throws and loops. */
  readonly steps: readonly Effect[];
  readonly returns: readonly Effect[];
  readonly reads: readonly LoweredRead[];
  /** The names of the properties that it assigns, with `undefined` for a computed one. */
  readonly assignedKeys: ReadonlySet<string | undefined>;
  /** Whether it may end without a value: at the end of its body, or by a bare `return`. */
  readonly mayReturnNothing: boolean;
  readonly isComplete: boolean;
}

const known = new WeakMap<FunctionNode, Lowered>();

export function lowered(source: Source, fn: FunctionNode): Lowered {
  let found = known.get(fn);
  if (!found) known.set(fn, (found = new Lowering(sourceOf(fn, source).code.visitorKeys).run(fn)));
  return found;
}

export function returnedValue({ action }: Effect): Node | undefined {
  return action.kind === 'return' ? action.value : undefined;
}

/** Syntax that does nothing but evaluate its parts. What a parser adds to the language may do anything. */
const RUNS_CHILDREN = words(`ExpressionStatement VariableDeclaration EmptyStatement DebuggerStatement WithStatement
  ArrayExpression ObjectExpression Property BinaryExpression SequenceExpression AwaitExpression
  YieldExpression TemplateLiteral TemplateElement TaggedTemplateExpression Super MetaProperty PrivateIdentifier`);

/** The types of TypeScript and Flow. */
const INERT = /^(TS|Type|Declare|OpaqueType|Interface)/;

/** How a statement ends, if it never goes on to the next one. */
type Ending = 'return' | 'throw' | 'jump' | undefined;

class Lowering {
  readonly #keys: VisitorKeys;
  readonly #effects: Effect[] = [];
  readonly #steps: Effect[] = [];
  readonly #reads: LoweredRead[] = [];
  readonly #assignedKeys = new Set<string | undefined>();
  #branch: Branch | undefined;
  #isCaught = false;
  #isComplete = true;
  #loops = 0;
  #nesting = 0;
  #exits = 0;

  constructor(keys: VisitorKeys) {
    this.#keys = keys;
  }

  run(fn: FunctionNode): Lowered {
    const ending = fn.body.type === 'BlockStatement' ? this.#visit(fn.body) : this.#return(fn.body, fn.body);
    const returns = this.#steps.filter(({ action }) => action.kind === 'return');
    return {
      effects: this.#effects,
      steps: this.#steps,
      returns,
      reads: this.#reads,
      assignedKeys: this.#assignedKeys,
      mayReturnNothing: !ending || returns.some((step) => !returnedValue(step)),
      isComplete: this.#isComplete,
    };
  }

  #add(action: Action): void {
    const effect = { action, branch: this.#branch, isCaught: this.#isCaught, loops: this.#loops };
    this.#effects.push(effect);
    if (action.kind === 'read') this.#reads.push({ node: action.node, object: action.object, branch: this.#branch });
    else if (action.kind === 'unknown') this.#isComplete = false;
    else if (action.kind !== 'iterate' && action.kind !== 'closure') this.#steps.push(effect);
  }

  readonly #visit = (node: Node | null | undefined): Ending => {
    if (!node) return undefined;
    if (this.#nesting >= MAX_NESTING) return void this.#add({ kind: 'unknown', node });
    this.#nesting++;
    const ending = this.#statement(unwrap(node));
    this.#nesting--;
    return ending;
  };

  #statement(node: Node): Ending {
    switch (node.type) {
      case 'BlockStatement':
        return this.#sequence(node.body);
      case 'IfStatement':
      case 'ConditionalExpression':
        return this.#fork(
          node,
          node.test,
          'truthy',
          () => this.#visit(node.consequent),
          () => this.#visit(node.alternate),
        );
      case 'ReturnStatement':
        return this.#return(node, node.argument ?? undefined);
      case 'ThrowStatement':
        this.#visit(node.argument);
        this.#add({ kind: 'throw', node });
        this.#exits++;
        return 'throw';
      case 'BreakStatement':
      case 'ContinueStatement':
        return 'jump';
      case 'LabeledStatement':
        return void this.#rejoin(() => this.#visit(node.body));
      case 'SwitchStatement':
        return this.#switch(node);
      case 'TryStatement':
        return this.#try(node);
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return void this.#loop(node);
      default:
        return void this.#expression(node);
    }
  }

  #expression(node: Node): void {
    switch (node.type) {
      case 'Identifier':
      case 'Literal':
      case 'ThisExpression':
        return;
      case 'MemberExpression':
        this.#visit(node.object);
        if (node.computed) this.#visit(node.property);
        return this.#add({ kind: 'read', node, object: node.object });
      case 'CallExpression':
      case 'NewExpression':
        this.#visit(node.callee);
        for (const argument of node.arguments) this.#visit(argument);
        return this.#add({ kind: 'call', node });
      case 'ImportExpression':
        return this.#add({ kind: 'call', node });
      case 'LogicalExpression':
        return this.#shortCircuit(node, node.operator, () => this.#visit(node.right));
      case 'AssignmentExpression':
        return this.#assignment(node);
      case 'UpdateExpression':
        this.#visit(node.argument);
        return this.#add({ kind: 'write', node, target: node.argument, operator: node.operator, value: undefined });
      case 'UnaryExpression':
        return void (node.operator === 'delete'
          ? this.#write(node, node.argument, 'delete')
          : this.#visit(node.argument));
      case 'SpreadElement':
        this.#visit(node.argument);
        return node.parent.type === 'ObjectExpression' ? undefined : this.#iterate(node.argument);
      case 'VariableDeclarator':
        this.#visit(node.init);
        return this.#destructure(node.id, node.init);
      default:
        if (RUNS_CHILDREN.has(node.type) || node.type.startsWith('JSX')) forEachChild(node, this.#keys, this.#visit);
        else if (isFunction(node)) this.#add({ kind: 'closure', node });
        else if (!isClass(node) && !INERT.test(node.type)) this.#add({ kind: 'unknown', node });
    }
  }

  #sequence(statements: readonly Node[]): Ending {
    for (const statement of statements) {
      const ending = this.#visit(statement);
      if (ending) return ending;
    }
    return undefined;
  }

  /** `return a ? b : c` counts as two returns, each under its own branch. */
  #return(node: Node, value: Node | undefined): Ending {
    const inner = value && unwrap(value);
    if (inner?.type === 'ConditionalExpression' && this.#nesting < MAX_NESTING) {
      this.#nesting++;
      this.#fork(
        inner,
        inner.test,
        'truthy',
        () => this.#return(node, inner.consequent),
        () => this.#return(node, inner.alternate),
      );
      this.#nesting--;
    } else {
      this.#visit(value);
      this.#add({ kind: 'return', node, value });
      this.#exits++;
    }
    return 'return';
  }

  #assignment(node: TSESTree.AssignmentExpression): void {
    const { left, right, operator } = node;
    const isLogical = operator === '??=' || operator === '||=' || operator === '&&=';
    const assign = (): undefined => {
      if (operator !== '=' && !isLogical) this.#visit(left);
      this.#visit(right);
      this.#destructure(left, right);
      this.#write(node, left, isLogical ? '=' : operator, right);
    };
    if (isLogical) this.#shortCircuit(node, operator.slice(0, 2), assign);
    else assign();
  }

  #write(node: Node, pattern: Node | null, operator: string, value?: Node): void {
    const target = pattern && unwrap(pattern);
    if (target?.type === 'ArrayPattern') for (const each of target.elements) this.#write(node, each, 'unpack', value);
    else if (target?.type === 'ObjectPattern')
      for (const each of target.properties) this.#write(node, each, 'unpack', value);
    else if (target?.type === 'Property') this.#write(node, target.value, operator, value);
    else if (target?.type === 'AssignmentPattern') this.#write(node, target.left, operator, value);
    else if (target?.type === 'RestElement') this.#write(node, target.argument, operator, value);
    else if (target) {
      if (target.type === 'MemberExpression' && (operator === '=' || operator === 'delete' || operator === 'unpack')) {
        this.#assignedKeys.add(lastName(target));
        this.#visit(target.object);
        if (target.computed) this.#visit(target.property);
      }
      this.#add({ kind: 'write', node, target, operator, value });
    }
  }

  #iterate(object: Node): void {
    this.#add({ kind: 'iterate', node: object });
  }

  #destructure(pattern: Node, object: Node | null): void {
    if (pattern.type === 'ArrayPattern' && object) this.#iterate(object);
    if (pattern.type !== 'ObjectPattern' || !object) return;
    for (const node of pattern.properties) if (node.type === 'Property') this.#add({ kind: 'read', node, object });
  }

  #shortCircuit(node: Node & { left: Node }, operator: string, right: () => Ending): void {
    const skip = (): undefined => undefined;
    if (operator === '||') this.#fork(node, node.left, 'truthy', skip, right);
    else this.#fork(node, node.left, operator === '??' ? 'nullish' : 'truthy', right, skip);
  }

  #enter(fork: Node, arm: number, test?: Node, holds = true, against: Branch['against'] = 'truthy'): Branch {
    return (this.#branch = { fork, arm, test, holds, against, isWeak: false, parent: this.#branch });
  }

  #fork(node: Node, test: Node, against: Branch['against'], whenTrue: () => Ending, whenFalse: () => Ending): Ending {
    this.#visit(test);
    const before = this.#branch;
    const run = (holds: boolean, body: () => Ending): Arm => {
      this.#branch = before;
      return this.#arm(this.#enter(node, Number(holds), test, holds, against), body);
    };
    return this.#join(before, [run(true, whenTrue), run(false, whenFalse)]);
  }

  #arm(start: Branch, body: () => Ending): Arm {
    const exits = this.#exits;
    const ending = body();
    if (ending === 'return' || ending === 'throw') start.exits = ending;
    return { start, end: this.#branch, ending, mayExit: this.#exits > exits };
  }

  /** Works out what is known after a fork. An early exit puts the rest of the function under the other arm. */
  #join(before: Branch | undefined, arms: readonly Arm[]): Ending {
    const open = arms.filter(({ ending }) => !ending);
    this.#branch = open.length === 1 ? open[0]?.end : before;
    if (open.length === 0) return arms.some(({ ending }) => ending === 'jump') ? 'jump' : arms[0]?.ending;
    if (open.length > 1) for (const arm of arms) this.#weaken(arm);
    return undefined;
  }

  /** Keeps the conditions of exits inside an arm as weak branches of the code that follows. */
  #weaken({ start, end, ending, mayExit }: Arm): void {
    if (!mayExit) return;
    if (!ending) this.#keepWeakly(end, start);
    if (start.test)
      this.#branch = { ...start, exits: undefined, holds: !start.holds, isWeak: true, parent: this.#branch };
  }

  #keepWeakly(from: Branch | undefined, until: Branch | undefined): void {
    for (let at = from; at && at !== until; at = at.parent) {
      if (at.test) this.#branch = { ...at, exits: undefined, isWeak: true, parent: this.#branch };
    }
  }

  /** Runs code that control may leave by a jump, so that its branches are no certainty afterwards. */
  #rejoin(body: () => Ending): Ending {
    const before = this.#branch;
    const exits = this.#exits;
    const ending = body();
    const end = this.#branch;
    this.#branch = before;
    if (this.#exits > exits) this.#keepWeakly(end, before);
    return ending;
  }

  #switch(node: TSESTree.SwitchStatement): Ending {
    this.#visit(node.discriminant);
    const before = this.#branch;
    const arms: Arm[] = [];
    let index = 0;
    let fallsIn = false;
    for (const { test, consequent } of node.cases) {
      this.#branch = before;
      const start =
        test && !fallsIn ? this.#enter(node, index, node.discriminant, true, test) : this.#enter(node, index);
      const arm = this.#arm(start, () => this.#sequence(consequent));
      fallsIn = !arm.ending;
      if (!fallsIn) index++;
      arms.push(arm);
    }
    this.#branch = before;
    const leaves = !fallsIn && arms.every(({ ending }) => ending !== 'jump');
    const mayBreak = arms.some(({ start, end }) => end !== start);
    if (leaves && !mayBreak && node.cases.some(({ test }) => !test)) return 'return';
    for (const arm of arms) this.#weaken(arm);
    return undefined;
  }

  #try({ block, handler, finalizer }: TSESTree.TryStatement): Ending {
    const wasCaught = this.#isCaught;
    this.#isCaught ||= handler !== null;
    let ending = this.#rejoin(() => this.#visit(block));
    this.#isCaught = wasCaught;
    if (handler) {
      const before = this.#branch;
      const caught = this.#arm(this.#enter(handler, 0), () => this.#visit(handler.body)).ending;
      this.#branch = before;
      ending &&= caught;
    }
    return this.#visit(finalizer) ?? ending;
  }

  #loop(node: Loop): void {
    const iterates = node.type === 'ForInStatement' || node.type === 'ForOfStatement';
    if (node.type === 'ForStatement') this.#visit(node.init);
    this.#visit(iterates ? node.right : node.test);
    if (node.type === 'ForOfStatement') this.#iterate(node.right);
    this.#add({ kind: 'loop', node });
    const before = this.#branch;
    const start = this.#enter(
      node,
      0,
      node.type === 'WhileStatement' || node.type === 'ForStatement' ? (node.test ?? undefined) : undefined,
    );
    const exits = this.#exits;
    this.#loops++;
    if (iterates && node.left.type !== 'VariableDeclaration') this.#write(node.left, node.left, 'unpack', node.right);
    this.#visit(node.body);
    if (node.type === 'ForStatement') this.#visit(node.update);
    this.#loops--;
    const end = this.#branch;
    this.#branch = before;
    if (this.#exits > exits) this.#keepWeakly(end, start);
  }
}

type Loop =
  | TSESTree.DoWhileStatement
  | TSESTree.ForInStatement
  | TSESTree.ForOfStatement
  | TSESTree.ForStatement
  | TSESTree.WhileStatement;

interface Arm {
  readonly start: Branch;
  readonly end: Branch | undefined;
  readonly ending: Ending;
  readonly mayExit: boolean;
}
