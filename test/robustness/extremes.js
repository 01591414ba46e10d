// Code that is far longer or deeper than any that people write. Each shape is a function of its size.

export const times = (count, text, separator = '\n') =>
  Array.from({ length: count }, (_, index) => text(index, index + 1)).join(separator);

const getter = (body, members = '') => `class A { #n = 0; #items = [1]; get value() { ${body} }\n${members} }`;
const setter = (body, members = '') =>
  `class A extends Base { #title; get title() { return this.#title; } set title(v) { ${body} }\n${members} }`;

const EFFECT = ['no-getter-side-effects'];
const ARRAY = ['no-array-returning-properties'];
const NAME = ['notify-name-matches-setter'];
const GUARD = 'if (v === this.#title) return;';

/**
 * A fault at the far end of a chain: `[code, reports]`. A short chain gives the reports. A long one passes a limit of
 * the analysis, and gives none.
 */
export const CHAINS = {
  methods: [
    (n) =>
      getter(
        'return this.#m0();',
        `${times(n, (i, j) => `#m${i}() { return this.#m${j}(); }`)} #m${n}() { this.#n++; }`,
      ),
    EFFECT,
  ],
  functions: [
    (n) =>
      `${times(n, (i, j) => `function f${i}(list) { return f${j}(list); }`)} function f${n}(list) { list.push(1); }
      ${getter('f0(this.#items); return 1;')}`,
    EFFECT,
  ],
  'methods that each call the next twice': [
    (n) =>
      getter(
        'return this.#m0();',
        `${times(n, (i, j) => `#m${i}() { return this.#n ? this.#m${j}() : this.#m${j}(); }`)} #m${n}() { this.#items.push(1); }`,
      ),
    EFFECT,
  ],
  'diamonds of functions': [
    (n) =>
      `${times(n >> 1, (i, j) => `function f${i}(a) { f${j}(a); g${j}(a); } function g${i}(a) { f${j}(a); g${j}(a); }`)}
      function f${n >> 1}(a) { a.push(1); } function g${n >> 1}() {} ${getter('f0(this.#items); return 1;')}`,
    EFFECT,
  ],
  getters: [
    (n) =>
      getter(
        'return this.#g0;',
        `${times(n, (i, j) => `get #g${i}() { return this.#g${j}; }`)} get #g${n}() { return [...this.#items]; }`,
      ),
    ARRAY,
  ],
  'local aliases': [
    (n) => getter(`const a0 = this.#items; ${times(n, (i, j) => `const a${j} = a${i};`)} a${n}.push(1); return 1;`),
    EFFECT,
  ],
  'diamonds of aliases': [
    (n) =>
      getter(
        `const a0 = this.#items; ${times(n, (i, j) => `const a${j} = this.#n ? a${i} : a${i};`)} a${n}.push(1); return 1;`,
      ),
    EFFECT,
  ],
  constants: [
    (n) =>
      `const c0 = 'titel'; ${times(n, (i, j) => `const c${j} = c${i};`)}
      ${setter(`${GUARD} this.#title = v; this.onPropertyChanged(c${n});`)}`,
    NAME,
  ],
  'notifying helpers': [
    (n) =>
      setter(
        `${GUARD} this.#title = v; this.m0('titel');`,
        `${times(n, (i, j) => `m${i}(name) { this.m${j}(name); }`)} m${n}(name) { this.onPropertyChanged(name); }`,
      ),
    NAME,
  ],
  'helpers that are given the argument': [
    (n) => `${times(n, (i, j) => `function f${i}(list) { f${j}(list); }`)} function f${n}(list) { list.sort(); }
      class A { #list; set list(v) { f0(v); this.#list = v; } }`,
    ['no-setter-argument-mutation'],
  ],
  'helpers that subscribe': [
    (n) => `class A { #a; set a(v) { if (v === this.#a) return; this.#a = v; this.#m0(v); }
      ${times(n, (i, j) => `#m${i}(v) { this.#m${j}(v); }`)} #m${n}(v) { v.on('tick', this.draw); } }`,
    ['require-setter-cleanup'],
  ],
  'helpers that fill a cache': [
    (n) =>
      getter(
        'if (this._stale) this.#m0(); return this._value;',
        `_stale = true; touch() { this._stale = true; } ${times(n, (i, j) => `#m${i}() { this.#m${j}(); }`)} #m${n}() { this._value = f(); }`,
      ),
    ['no-broken-cache'],
  ],
  'classes above a field': [
    (
      n,
    ) => `class C0 { get a() { return this._a; } set a(v) { this._a = v; } } ${times(n, (i, j) => `class C${j} extends C${i} {}`)}
      /** @internal */ class D extends C${n} { a = 1; }`,
    ['no-shadowed-accessors'],
  ],
  'base classes': [
    (n) =>
      `class C0 { #x; get x() { return this.#x; } set x(v) { this.#x = v; } }
      ${times(n, (i, j) => `class C${j} extends C${i} {}`)} class A extends C${n} { set x(v) { super.x = v; } }`,
    ['no-partial-accessor-override'],
  ],
  'type aliases': [
    (n) =>
      `type T0 = number[]; ${times(n, (i, j) => `type T${j} = T${i};`)} abstract class A { abstract get value(): T${n}; }`,
    ARRAY,
    'ts',
  ],
  interfaces: [
    (n) =>
      `interface I0 extends Array<number> {} ${times(n, (i, j) => `interface I${j} extends I${i} {}`)}
      abstract class A { abstract get value(): I${n}; }`,
    ARRAY,
    'ts',
  ],
};

/** Correct code whose correctness shows only at the far end of a chain. Passing a limit must not make it a fault. */
export const HARMLESS_CHAINS = {
  'a cache that the last helper settles': (n) =>
    getter(
      'if (!this.#ready) { this.#n = 1; this.#m0(); } return this.#n;',
      `#ready = false; ${times(n, (i, j) => `#m${i}() { this.#m${j}(); }`)} #m${n}() { this.#ready = true; }`,
    ),
  'a cache that the last helper tests': (n) =>
    getter(
      'if (!this.#m0()) { this.#n = 1; this.#ready = true; } return this.#n;',
      `#ready = false; ${times(n, (i, j) => `#m${i}() { return this.#m${j}(); }`)} #m${n}() { return this.#ready; }`,
    ),
  'a setter whose last helper stores': (n) =>
    setter('this.#m0(v);', `${times(n, (i, j) => `#m${i}(v) { this.#m${j}(v); }`)} #m${n}(v) { this.#title = v; }`),
  'a setter that stores its last alias': (n) =>
    setter(`const a0 = v; ${times(n, (i, j) => `const a${j} = a${i};`)} this.#title = a${n};`),
  'a setter whose last helper compares': (n) =>
    setter(
      "if (this.#m0(v)) return; this.#title = v; this.onPropertyChanged('title');",
      `${times(n, (i, j) => `#m${i}(v) { return this.#m${j}(v); }`)} #m${n}(v) { return v === this.#title; }`,
    ),
  'a setter whose last helper announces the change': (n) =>
    setter(
      `${GUARD} this.onPropertyChanging('title'); this.#title = v; this.#m0();`,
      `${times(n, (i, j) => `#m${i}() { this.#m${j}(); }`)} #m${n}() { this.onPropertyChanged('title'); }`,
    ),
  'a setter whose last helper clears': (n) =>
    `class A { #items = []; set item(v) { this.#m0(); this.#items.push(v); }
    ${times(n, (i, j) => `#m${i}() { this.#m${j}(); }`)} #m${n}() { this.#items.length = 0; } }`,
};

/** Correct code in which each accessor starts a chain of its own, with twice as many paths at each link. */
export const BRANCHING_ACCESSORS = {
  'getters that each read the next twice': (n) =>
    getter(
      'return this.g0;',
      `${times(n, (i, j) => `get g${i}() { return this.g${j} + this.g${j}; }`)} get g${n}() { return this.#n; }`,
    ),
  'setters that each assign the next twice': (n) =>
    `class A { ${times(n, (i, j) => `set s${i}(v) { this.s${j} = v; this.s${j} = v; }`)} set s${n}(v) { use(v); } }`,
};

const nest = (n, open, core, close) => open.repeat(n) + core + close.repeat(n);

/** Nested syntax, with a fault beside it that must be found at any depth: `[code, reports]`. */
export const NESTS = {
  sums: [(n) => getter(`this.#items.push(1); return this.#n${' + this.#n'.repeat(n)};`), EFFECT],
  'joined strings': [
    (n) => setter(`${GUARD} this.#title = v; this.onPropertyChanged('titel'); log('a'${" + 'a'".repeat(n)});`),
    NAME,
  ],
  tests: [(n) => getter(`this.#items.push(1); if (a${times(n, (i) => ` && a${i}`, '')}) return 1; return 2;`), EFFECT],
  negations: [(n) => getter(`this.#n++; if (${'!'.repeat(n)}a) return 1; return 2;`), EFFECT],
  fallbacks: [(n) => getter(`this.#items.push(1); return a${times(n, (i) => ` ?? a${i}`, '')};`), EFFECT],
  conditionals: [(n) => getter(`this.#n++; return ${'a ? 1 : '.repeat(n)}2;`), EFFECT],
  'else-if chains': [
    (n) => getter(`this.#n++; ${times(n, (i) => `if (a === ${i}) return ${i}; else `)} return 0;`),
    EFFECT,
  ],
  blocks: [(n) => getter(`this.#n++; ${nest(n >> 2, 'if (a) {{{{ ', 'return 1;', ' }}}}')} return 2;`), EFFECT],
  'member chains': [(n) => getter(`this.#n++; return this${'.next'.repeat(n)};`), EFFECT],
  'optional chains': [(n) => getter(`this.#n++; return (this${'?.next.next.next.next'.repeat(n >> 3)}).a;`), EFFECT],
  'call chains': [(n) => getter(`this.#n++; return a${'.slice().next()'.repeat(n)};`), EFFECT],
  'array methods': [(n) => getter(`this.#n++; const b = this.#items${'.map(f)'.repeat(n)};`), EFFECT],
  arguments: [(n) => getter(`this.#n++; return ${nest(n, 'f(', '1', ')')};`), EFFECT],
  'computed keys': [(n) => getter(`this.#n++; return ${nest(n, 'this[', 'a', ']')};`), EFFECT],
  arrays: [(n) => getter(`return ${nest(n, '[', '1', ']')};`), ARRAY],
  spreads: [(n) => getter(`this.#n++; return ${nest(n, '[...', 'a', ']')}[0];`), EFFECT],
  patterns: [(n) => getter(`this.#n++; let b; ${nest(n, '[', 'b', ']')} = a; return b;`), EFFECT],
  assignments: [(n) => getter(`this.#n++; let b; return ${'b = '.repeat(n)}1;`), EFFECT],
  'invoked functions': [(n) => getter(`this.#n++; return ${nest(n, '(() => ', '1', ')()')};`), EFFECT],
  'blocks in invoked functions': [
    (n) => getter(`this.#n++; ${nest(n >> 3, `(() => ${'{ '.repeat(8)}return `, '1', ` ${'}'.repeat(8)})()`)};`),
    EFFECT,
  ],
  'constant keys': [(n) => `const key = 'a'${" + 'a'".repeat(n)}; ${getter('this.#n++; return this[key];')}`, EFFECT],
  'else-if chains at the end of a chain of helpers': [
    (n) =>
      getter(
        'this.#n++; return this.#m0();',
        `${times(190, (i, j) => `#m${i}() { return a ?? this.#m${j}(); }`)}
        #m190() { ${times(n, (i) => `if (a === ${i}) return ${i}; else `)} return 0; }`,
      ),
    EFFECT,
  ],
  'field initialisers': [
    (n) => `class A { readonly size = a${'.next'.repeat(n)}; total = 1${' + 1'.repeat(n)}; }`,
    ['no-public-mutable-fields'],
    'ts',
  ],
  'uses of a field': [
    (n) => `class A { size = 0; } use(${nest(n, '[', 'new A()', ']')}); (new A()${' as A'.repeat(n)}).size;`,
    ['no-public-mutable-fields'],
    'ts',
  ],
  'JSDoc types': [
    (n) =>
      getter('return this.#n++;', `/** @returns {${nest(n >> 2, '(', 'number', ')')}} */ get size() { return a; }`),
    EFFECT,
  ],
  casts: [(n) => getter(`return (this.#n${' as number'.repeat(n)})++;`), EFFECT, 'ts'],
  'array types': [(n) => `abstract class A { abstract get value(): number${'[]'.repeat(n)}; }`, ARRAY, 'ts'],
  'type arguments': [(n) => `abstract class A { abstract get value(): ${nest(n, 'Array<', '1', '>')}; }`, ARRAY, 'ts'],
  unions: [
    (n) => getter('return this.#n++;', `get size(): ${nest(n, '(null | ', 'number', ')')} { return 1; }`),
    EFFECT,
    'ts',
  ],
};

/** Many things side by side: `[code, number of reports]`. No limit applies, so every fault must be found. */
export const CROWDS = {
  'writes in one getter': [(n) => getter(`${times(n, (i) => `this._f${i} = 1;`)} return 1;`), (n) => n],
  'caches in one getter': [(n) => getter(`${times(n, (i) => `this._f${i} ??= f();`)} return this._f0;`), () => 0],
  'writes in one cache': [
    (n) => getter(`if (!this._ready) { ${times(n, (i) => `this._f${i} = 1;`)} this._ready = true; } return this._f0;`),
    () => 0,
  ],
  'early returns': [
    (n) => getter(`${times(n, (i) => `if (a === ${i}) { this._f${i}++; return ${i}; }`)} return 0;`),
    (n) => n,
  ],
  'nested early returns': [
    (n) => getter(`${times(n, (i) => `if (a) { if (b === ${i}) return ${i}; }`)} return this.#n++;`),
    () => 1,
  ],
  cases: [
    (n) => getter(`switch (a) { ${times(n, (i) => `case ${i}: return (this._f${i} ??= f());`)} } return 0;`),
    () => 0,
  ],
  'assignments to one variable': [
    (n) => getter(`let b = 0; ${times(n, (i) => `if (b === ${i}) b = f(b);`)} this.#n++; return b;`),
    () => 1,
  ],
  'calls of one helper': [(n) => getter(`${times(n, () => 'this.#m();')} return 1;`, '#m() { this.#n++; }'), () => 1],
  'pushes in one setter': [(n) => `class A { set item(v) { ${times(n, (i) => `this._f${i}.push(v);`)} } }`, (n) => n],
  'notifications in one setter': [
    (n) => setter(`${GUARD} this.#title = v; ${times(n, () => "this.onPropertyChanged('title');")}`),
    () => 0,
  ],
  'misspelt setters': [
    (n) =>
      `class A { ${times(
        n,
        (i) => `#name${i}; get name${i}() { return this.#name${i}; }
        set name${i}(v) { if (v === this.#name${i}) return; this.#name${i} = v; this.onPropertyChanged('nmae${i}'); }`,
      )} }`,
    (n) => n,
  ],
  'inverted caches': [
    (n) =>
      `class A { ${times(n, (i) => `get a${i}() { if (this._a${i} !== undefined) this._a${i} = f(); return this._a${i}; }`)} }`,
    (n) => n,
  ],
  'stale caches': [
    (n) =>
      `class A { ${times(
        n,
        (i) => `get area${i}() { return (this._area${i} ??= this._w${i} * this._h${i}); }
      set w${i}(v) { this._w${i} = v; this._area${i} = undefined; } set h${i}(v) { this._h${i} = v; }`,
      )} }`,
    (n) => n,
  ],
  'late guards': [
    (n) => `class A { ${times(n, (i) => `set a${i}(v) { this._a${i} = v; if (v === this._a${i}) return; f(); }`)} }`,
    (n) => n,
  ],
  'sorted arguments': [(n) => `class A { ${times(n, (i) => `set a${i}(v) { this._a${i} = v.sort(); }`)} }`, (n) => n],
  'subscriptions that stay': [
    (n) =>
      `class A { ${times(n, (i) => `set a${i}(v) { if (v === this._a${i}) return; this._a${i} = v; v.on('tick', this.draw); }`)} }`,
    (n) => n,
  ],
  'lost writes': [
    (n) => `class A { get spot() { return { x: this._x }; } ${times(n, (i) => `m${i}() { this.spot.x = ${i}; }`)} }`,
    (n) => n,
  ],
  'assignments to a lone getter': [
    (n) =>
      getter(
        'return 1;',
        times(n, (i) => `m${i}() { this.value = ${i}; }`),
      ),
    (n) => n,
  ],
  'bound observables': [
    (n) => `@Component({ template: '${times(n, (i) => `{{ a${i} | async }}`, ' ')}' })
      class A { ${times(n, (i) => `get a${i}() { return this._source.pipe(f); }`)} }`,
    (n) => n,
    'ts',
  ],
  'public fields': [(n) => `class A { ${times(n, (i) => `f${i} = ${i};`)} }`, (n) => n, 'ts'],
  'classes with the same names': [
    (n) =>
      times(
        n,
        (i) =>
          `class C${i} { size = 0; #list; get list() { return this.#list; } grow() { this.size++; this.#list = []; } }`,
      ),
    (n) => 2 * n,
    'ts',
  ],
};

/** Code that leads back to itself: `[code, reports]`. */
export const CYCLES = {
  methods: [getter('return this.#a();', '#a() { return this.#b(); } #b() { this.#n++; return this.#a(); }'), EFFECT],
  functions: [
    `function f(a) { return g(a); } function g(a) { a.push(1); return f(a); } ${getter('return f(this.#items);')}`,
    EFFECT,
  ],
  'methods that all call each other': [
    getter(
      'return this.#m0();',
      times(12, (i) => `#m${i}() { this.#n++; return ${times(12, (k) => `this.#m${k}()`, ' ?? ')}; }`),
    ),
    EFFECT,
  ],
  callbacks: [getter('const f = (a) => { this.#n++; a.forEach(f); }; f(this.#items); return 1;'), EFFECT],
  getters: ['class A { get a() { return this.b; } get b() { return this.a; } }', []],
  setters: ['class A { set a(v) { this.b = v; } set b(v) { this.a = v; } }', []],
  'a getter and its setter': ['class A { get a() { this.a = 1; return 1; } set a(v) { use(v, this.a); } }', EFFECT],
  notifiers: [
    setter(
      `${GUARD} this.#title = v; this.a('titel');`,
      'a(name) { this.b(name); } b(name) { this.a(name); this.onPropertyChanged(name); }',
    ),
    NAME,
  ],
  'notifiers that forward to each other': [
    setter(
      `${GUARD} this.#title = v; this.onPropertyChanged('title');`,
      'onPropertyChanged(name) { this.raisePropertyChanged(name); } raisePropertyChanged(name) { this.onPropertyChanged(name); }',
    ),
    [],
  ],
  constants: [
    `const a = b, b = a, c = c.d, e = { e: e.e }; ${getter('this.#n++; return this[a] ?? c() ?? e.e;')}`,
    EFFECT,
  ],
  variables: [
    getter('let a = [...b], b = [...a]; for (;;) { a = b[0]; b = a[0]; this.#n++; if (a) return 1; }'),
    EFFECT,
  ],
  fields: ['class A { #a = this.#b; #b = this.#a; get value() { return this.#a; } }', []],
  'a class that extends itself': ['class A extends A { get value() { return super.value + this._n++; } }', EFFECT],
  'classes that extend each other': [
    'class A extends B { get a() { return this.m(); } } class B extends A { m() { super.m(); this._n++; } }',
    EFFECT,
  ],
  'descriptors on each other': [
    "const a = b, b = a; Object.defineProperty(a, 'x', { get() { return this._n++; } });",
    EFFECT,
  ],
  'type aliases': ['type T = U; type U = T | null; abstract class A { abstract get value(): T; }', []],
  'a recursive array type': ['type T = T[]; abstract class A { abstract get value(): T; }', ARRAY],
  'a type that grows': ['type T<X> = T<[X, X]> | T<X[]>; abstract class A { abstract get value(): T<1>; }', []],
  'type parameters': ['abstract class A<T extends U, U extends T> { abstract get value(): T; }', []],
  interfaces: [
    'interface I extends J { next: I } interface J extends I {} class A implements I { #a!: I; get value() { return this.#a.next.next; } }',
    [],
  ],
  'a switch over a recursive union': [
    "type T = 'a' | T; class A { #a!: T; get value() { switch (this.#a) { case 'a': return 1; default: throw new Error(); } } }",
    [],
  ],
  enums: [
    `enum E { A = F.B } enum F { B = E.A } ${setter(`${GUARD} this.#title = v; this.onPropertyChanged(E.A);`)}`,
    [],
  ],
};
