// What a file says about the types of its values, in a form that outlives its syntax tree and names no other file's
// contents. `types/receivers.ts` works the terms out across files.

/** The members of an interface, a literal, or one side of a class. */
export interface Shape {
  readonly kind: 'instance' | 'statics' | 'interface' | 'literal';
  readonly name: string | undefined;
  readonly file: string;
  /** Where its opening brace stands. */
  readonly at: number;
  readonly entries: Map<string, Entry>;
  readonly bases: Term[];
  readonly implemented: Term[];
  /** What `new` makes of the static side of a class, and the way back. */
  otherSide?: Shape;
  /** The `templateUrl` of a component. */
  template?: string | undefined;
}

export interface Entry {
  readonly type: Term;
  /** Only a property of an interface or a type literal is a `signature`. No fix changes its type. */
  readonly kind: 'signature' | 'property' | 'method';
  readonly access: 'public' | 'protected' | 'private';
  readonly isOptional: boolean;
}

/** What a name is declared as. A class is both a value and a type. */
export interface Named {
  readonly is: 'named';
  value?: Term | undefined;
  type?: Term | undefined;
  /** The members of a namespace. */
  scope?: Scope | undefined;
  /** It is a mapped or conditional type, which may take its arguments apart. */
  computes?: boolean;
}

/** The names that a module or a namespace exports. */
export interface Scope {
  readonly names: Map<string, Term>;
  /** The modules of `export * from`. */
  readonly stars: Term[];
}

export interface Import {
  readonly is: 'module';
  readonly file: string;
  readonly specifier: string;
  readonly isRequired: boolean;
}

export interface Callable {
  readonly is: 'function';
  readonly parameters: Term[];
  readonly results: Term[];
  /** Its signature has `keyof`, so it may reach any member of an argument. */
  readonly isKeyed: boolean;
  /** It is a type guard. */
  readonly narrows: boolean;
  /** It gives an instance of the class that it is passed first, as `add<T>(type: Class<T>): T` does. */
  readonly instantiates: boolean;
}

export interface Container {
  readonly is: 'container';
  /** A `table` is indexed, and a `map` is not. Neither iterates over its values. */
  readonly kind: 'list' | 'map' | 'table' | 'promise';
  readonly element: Term;
  readonly isReadonly: boolean;
  /** The elements of a tuple. */
  readonly positions?: readonly Term[];
}

/** What a container holds. It is `visited` by the callback of a method such as `forEach`. */
export interface Element {
  readonly is: 'element';
  readonly of: Term;
  readonly how: 'indexed' | 'iterated' | 'visited' | 'awaited';
  readonly position?: number;
}

/** A term that needs no working out. */
export type Resolved =
  | Callable
  | Container
  /** `isExact` for an object that is made here, or is `this`, and so is of no unrelated class. */
  | { readonly is: 'object'; readonly shape: Shape; readonly isExact: boolean }
  | { readonly is: 'primitive' }
  /** Declared by a dependency or the platform, or imported from a file that cannot be found. */
  | { readonly is: 'foreign'; readonly name: string; readonly isGlobal: boolean; readonly from?: Import }
  /** It may be anything, and may hold or be made from its parts. */
  | { readonly is: 'unknown'; readonly parts: readonly Term[] };

export type Term =
  | Resolved
  | Named
  | Import
  | { readonly is: 'global'; readonly name: string }
  | { readonly is: 'either'; readonly parts: readonly Term[] }
  | { readonly is: 'member'; readonly of: Term; readonly name: string }
  | Element
  /** What a function is given, which a callback's parameter takes its type from. */
  | { readonly is: 'parameter'; readonly of: Term; readonly position: number }
  /** The type that a name stands for, the result of a call, or a new instance. */
  | { readonly is: 'type' | 'call' | 'new'; readonly of: Term; readonly parts: readonly Term[] }
  /** The component whose template is in a file of its own. */
  | { readonly is: 'host'; readonly file: string };

export const NO_TERMS: readonly Term[] = [];
export const UNKNOWN: Resolved = { is: 'unknown', parts: NO_TERMS };
export const PRIMITIVE: Resolved = { is: 'primitive' };
/** A string whose type may be its text, so that the compiler checks it as a key. */
export const TEXT: Resolved = { is: 'primitive' };
/** An instance of a constructor function. */
export const OTHER_OBJECT: Resolved = { is: 'foreign', name: '', isGlobal: true };
/** `null` and `undefined`. */
export const NOTHING: Term = { is: 'either', parts: NO_TERMS };

export function either(terms: readonly Term[]): Term {
  const parts = [...new Set(terms)].filter((term) => term !== NOTHING);
  return parts.length > 1 ? { is: 'either', parts } : (parts[0] ?? NOTHING);
}

export function madeFrom(terms: readonly Term[]): Term {
  const parts = terms.filter(isTelling);
  return parts.length > 0 ? { is: 'unknown', parts } : UNKNOWN;
}

export function container(kind: Container['kind'], element: Term = UNKNOWN, isReadonly = false): Container {
  return { is: 'container', kind, element, isReadonly };
}

export function tuple(positions: readonly Term[]): Container {
  return { ...container('list', either(positions)), positions };
}

/** What `entries()` gives. Keys are not followed. */
export function entriesOf(value: Term): Container {
  return container('list', tuple([UNKNOWN, value]));
}

export function callable(parameters: Term[], result: Term): Callable {
  return { is: 'function', parameters, results: [result], isKeyed: false, narrows: false, instantiates: false };
}

/** Whether a term may lead to a class. */
export function isTelling(term: Term): boolean {
  return term !== UNKNOWN && term.is !== 'primitive' && term !== NOTHING;
}
