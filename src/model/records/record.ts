// The index's record of one file. It holds no syntax tree.
import type { Scope, Shape, Term } from './terms.js';

export interface FileRecord {
  readonly file: string;
  readonly exports: Scope;
  /** What a script, or `declare global`, gives to all files. */
  readonly globals: ReadonlyMap<string, Term>;
  /** Its classes, interfaces and type literals. */
  readonly shapes: readonly Shape[];
  /** By the member's name. Private names, and those that start with `_`, are left out. */
  readonly uses: ReadonlyMap<string, readonly Use[]>;
  /** The object literals that have each key. */
  readonly literals: ReadonlyMap<string, readonly Literal[]>;
  /** The strings and literal types that might become the key of an access. */
  readonly keys: ReadonlySet<string>;
  /** The names that follow `new`. */
  readonly constructed: ReadonlySet<string>;
  readonly unnamed: readonly UnnamedUse[];
}

/** What becomes of a value that is read, if it is a collection. */
export type Fate =
  | 'looked at'
  | 'changed'
  | 'handed on'
  /** It is only looked at if each of these parameters is read-only. */
  | readonly { readonly callee: Term; readonly position: number }[];

export interface Use {
  /**
   * `initialise` is an assignment to `this` in a constructor, which `readonly` allows. `mention` is the name in a type,
   * as in `Box['size']`, and `pass` the name beside the object, as in `update(box, 'size')`.
   */
  readonly kind: 'read' | 'write' | 'delete' | 'initialise' | 'mention' | 'pass';
  readonly receiver: Term;
  /** Where the name stands. */
  readonly at: number;
  /** The instance side of the class whose code this is. */
  readonly inside: Shape | undefined;
  readonly form: 'dot' | 'bracket' | 'pattern' | 'template';
  readonly fate: Fate;
  /** A constant keeps it. With `readonly`, a test of that constant narrows it, or if it is a discriminant's holder, a union. */
  readonly saved: 'as a condition' | 'as a discriminant' | undefined;
}

export interface Literal {
  readonly keys: readonly string[];
  /** Its type is its own, and so may be given to other objects. Otherwise it has to fit a type. */
  readonly isInferred: boolean;
}

/** A use of an object or a type that spells no member's name. */
export interface UnnamedUse {
  readonly kind:
    | 'write by key' // a[key] = …
    | 'read by key' // a[key]
    | 'fill' // Object.assign(a, …)
    | 'copy' // { ...a }
    | 'pass' // f(a), const b: B = a
    | 'take apart' // keyof A, A extends B ? … : …
    | 'instantiate' // Partial<A>
    | 'intersect' // A & B
    | 'bind' // (this: A) => void
    | 'test' // the `a` of `a instanceof A`, by `A`
    | 'narrow'; // a instanceof A, a is A
  readonly target: Term;
  /** The key, the function or type that is given the target, or the other guard in `a instanceof A || isB(a)`. */
  readonly by: Term;
}
