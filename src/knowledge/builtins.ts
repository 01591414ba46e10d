import { lodash } from './lodash.js';
import { grouped, words } from './words.js';

export type TypeKind =
  | 'array'
  | 'tuple'
  | 'map'
  | 'set'
  | 'weak-collection'
  | 'typed-array'
  | 'date'
  | 'promise'
  | 'string'
  | 'primitive'
  | 'function'
  | 'other';

/** Global classes and types, by what they are. */
export const BUILTIN_TYPES = grouped<TypeKind>({
  array: 'Array ReadonlyArray RegExpMatchArray RegExpExecArray',
  map: 'Map ReadonlyMap',
  set: 'Set ReadonlySet',
  'weak-collection': 'WeakMap WeakSet',
  'typed-array': `Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float16Array
    Float32Array Float64Array BigInt64Array BigUint64Array Buffer`,
  date: 'Date',
  promise: 'Promise PromiseLike',
  function: 'Function',
  other: 'Object Record RegExp Error Iterable IterableIterator ArrayLike ArrayBuffer URL',
});

/** The view of a collection that has no mutators. */
export const READONLY_VIEWS: ReadonlyMap<string, string> = new Map([
  ['Array', 'ReadonlyArray'],
  ['Map', 'ReadonlyMap'],
  ['Set', 'ReadonlySet'],
]);

/** The members that those views have. */
export const READING_MEMBERS = words(`length size at concat entries every filter find findIndex findLast findLastIndex
  flat flatMap forEach get has includes indexOf join keys lastIndexOf map reduce reduceRight slice some toLocaleString
  toReversed toSorted toSpliced toString values with union intersection difference symmetricDifference isSubsetOf
  isSupersetOf isDisjointFrom`);

/** Types that accept a collection and its readonly view alike. */
export const READING_TYPES = words('ReadonlyArray ReadonlyMap ReadonlySet Iterable ArrayLike ConcatArray');

/**
 * What an in-place method does. `append`, `take` and `flip` do more on each call; after the others, calling again
 * with the same arguments changes nothing.
 */
export type Mutation = 'append' | 'take' | 'flip' | 'put' | 'remove' | 'clear' | 'rearrange';

const ARRAY_MUTATORS = grouped<Mutation>({
  append: 'push unshift',
  take: 'pop shift splice',
  flip: 'reverse',
  rearrange: 'sort fill copyWithin',
});
const KEYED_MUTATORS = grouped<Mutation>({
  put: 'set add getOrInsert getOrInsertComputed',
  remove: 'delete',
  clear: 'clear',
});
export const DATE_MUTATORS = grouped<Mutation>({
  put: `setTime setFullYear setMonth setDate setHours setMinutes setSeconds setMilliseconds setUTCFullYear setUTCMonth
    setUTCDate setUTCHours setUTCMinutes setUTCSeconds setUTCMilliseconds`,
});

const DATA_VIEW_MUTATORS = grouped<Mutation>({
  put: `setInt8 setUint8 setInt16 setUint16 setInt32 setUint32 setFloat16 setFloat32 setFloat64 setBigInt64
    setBigUint64`,
});

/** The methods of an element's `classList` that change it. */
export const CLASS_LIST_MUTATORS = grouped<Mutation>({ put: 'add replace', remove: 'remove', flip: 'toggle' });

export const MUTATORS_BY_TYPE: Partial<Record<TypeKind, ReadonlyMap<string, Mutation>>> = {
  array: ARRAY_MUTATORS,
  tuple: ARRAY_MUTATORS,
  'typed-array': grouped<Mutation>({ put: 'set', flip: 'reverse', rearrange: 'sort fill copyWithin' }),
  map: KEYED_MUTATORS,
  set: KEYED_MUTATORS,
  'weak-collection': KEYED_MUTATORS,
  date: DATE_MUTATORS,
};

export const MUTATORS: ReadonlyMap<string, Mutation> = new Map([
  ...ARRAY_MUTATORS,
  ...KEYED_MUTATORS,
  ...DATE_MUTATORS,
  ...DATA_VIEW_MUTATORS,
  // No built-in collection has it, but `classList` and many others do.
  ['remove', 'remove'],
]);

/** In-place methods that return their receiver. */
export const RETURNS_RECEIVER = words('sort reverse fill copyWithin');

/** Functions that change their first argument. */
export const MUTATING_FUNCTIONS = grouped<Mutation>({
  put: `Object.assign Object.defineProperty Object.defineProperties Object.setPrototypeOf Reflect.set
    Reflect.defineProperty Reflect.setPrototypeOf Atomics.store Atomics.exchange Atomics.compareExchange Atomics.and
    Atomics.or ${lodash('assign assignIn extend merge mergeWith defaults defaultsDeep set update')}`,
  append: 'Atomics.add Atomics.sub',
  take: lodash('pullAt'),
  flip: `Atomics.xor ${lodash('reverse')}`,
  remove: `Reflect.deleteProperty ${lodash('pull pullAll remove unset')}`,
  rearrange: lodash('fill'),
});

/** Functions that return their first argument. */
export const RETURNS_ARGUMENT = words('Object.assign Object.freeze Object.seal Object.defineProperty');

/** Methods of built-in collections that call their callback for each element, before they return. */
export const ITERATING_METHODS = words(`forEach map flatMap filter find findLast findIndex findLastIndex some every
  reduce reduceRight sort toSorted`);
export const SORTING_METHODS = words('sort toSorted');

/** Methods that return an element of their receiver. */
export const ELEMENT_METHODS = words('at find findLast get pop shift');

/** Members whose use on a result shows that it is an array. */
export const ARRAY_MEMBERS = words('length map filter find findIndex forEach reduce slice join at some every indexOf');

/** Methods of built-in collections and strings that make an iterator. */
export const ITERATOR_METHODS = words('values keys entries matchAll');
export const ITERATOR_TYPE =
  /^(Async)?(Iterator|IterableIterator|Generator|IteratorObject)$|^(Array|Map|Set|(RegExp)?String)Iterator$/;

/** Methods of an iterator that make a lazy one over it, and those that take its values there and then. */
export const ITERATOR_HELPERS = words('map filter flatMap take drop');
export const CONSUMING_METHODS = words('toArray forEach reduce some every find');

/** Functions and constructors that take the values of their first argument. */
export const CONSUMING_FUNCTIONS =
  /^((\w+\d)?Array\.from(Async)?|(Weak)?(Map|Set)|\w+\dArray|Object\.fromEntries|(Object|Map)\.groupBy|Promise\.(all|allSettled|any|race))$/;

/** Methods that ask whether a collection holds something. */
export const MEMBERSHIP_METHODS = words('has includes hasOwnProperty');

/** Methods whose result holds the same elements as their receiver. */
export const SHALLOW_COPY_METHODS = words('slice filter concat toSorted toReversed toSpliced values');
export const SHALLOW_COPY_FUNCTIONS = words('Array.from Object.values');

/** Array methods that return a new array. Strings and typed arrays share some of the names. */
export const ARRAY_PRODUCING_METHODS = words(
  'slice concat map filter flat flatMap splice toSorted toReversed toSpliced with',
);

/** Producers that lazy sequences, streams and strings have too, so that the name alone proves no array. */
export const AMBIGUOUS_PRODUCERS = words('slice concat with');

export const ARRAY_PRODUCING_FUNCTIONS = words(`Array Array.from Array.of Object.keys Object.values Object.entries
  Object.getOwnPropertyNames Object.getOwnPropertySymbols Reflect.ownKeys`);

/** Functions that make a typed array. The first group is its class. */
export const TYPED_ARRAY_FUNCTIONS =
  /^(?:buffer\.)?((?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|Buffer)\.(?:from(?:Base64|Hex)?|of|alloc|concat|copyBytesFrom)$/;

/** Methods of a set that return a new one. */
export const SET_PRODUCING_METHODS = words('union intersection difference symmetricDifference');

export const STRING_PRODUCING_METHODS = words(`join toString toFixed toUpperCase toLowerCase trim trimStart trimEnd
  padStart padEnd substring toISOString toLocaleString`);
export const STRING_PRODUCING_FUNCTIONS = words('String JSON.stringify');

/** Other functions that return a new object. */
export const CREATING_FUNCTIONS = words(`Object.create Object.fromEntries JSON.parse structuredClone
  document.createElement document.createElementNS document.createTextNode document.createDocumentFragment`);

export const PROMISE_CHAINING_METHODS = words('then catch finally');

/** Functions that start a new promise. */
export const PROMISE_STARTERS = words(
  'Promise.all Promise.allSettled Promise.any Promise.race Promise.try Array.fromAsync',
);

/** Functions that only read the collection they are given, and accept a readonly one. */
export const READING_FUNCTIONS =
  words(`Array.from Object.keys Object.values Object.entries JSON.stringify String Boolean Set Map console.log
  Int8Array Uint8Array Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array`);
