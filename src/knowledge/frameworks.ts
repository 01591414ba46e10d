import { words } from './words.js';

/** Static members whose shape a platform or framework dictates, in any class. */
export const DICTATED_STATICS = words(
  [
    'observedAttributes formAssociated disabledFeatures', // custom elements
    'parameterDescriptors inputProperties inputArguments contextOptions', // worklets
    'properties styles shadowRootOptions', // Lit
    'defaultProps propTypes contextType contextTypes childContextTypes displayName', // React
    '$inject $au inject', // AngularJS, Aurelia
    'toolbox pasteConfig conversionConfig', // Editor.js
  ].join(' '),
);

/** Dictated statics with everyday names, which count only in a class that extends another. */
export const DICTATED_STATICS_OF_SUBCLASSES = words(
  [
    'elementStyles scopedElements', // Lit
    'is template observers importMeta', // Polymer
    'targets values classes outlets', // Stimulus
    'positionalParams', // Ember
    'tableName idColumn jsonSchema jsonAttributes virtualAttributes relationMappings modifiers', // Objection
    'args flags baseFlags description summary examples usage aliases', // oclif
    'requires pluginName isContextPlugin isOfficialPlugin isPremiumPlugin builtinPlugins defaultConfig', // CKEditor
    'blotName tagName className allowedChildren defaultChild requiredContainer', // Quill
  ].join(' '),
);

/** Instance fields that a framework needs writable, by the base classes and interfaces that say so. */
export const FRAMEWORK_FIELDS: readonly { readonly base: RegExp; readonly names: ReadonlySet<string> }[] = [
  { base: /Component$/, names: words('state props context') }, // React, Preact
  { base: /^MigrationInterface$/, names: words('name transaction') }, // TypeORM
];

/** The packages that Ember's base classes come from. */
export const EMBER_MODULE = /^(@(ember|ember-data|embroider|glimmer|warp-drive)\/|ember([-./]|$)|active-model-adapter)/;

/** What Ember reads from its kinds of class. An application keeps each kind in a folder or file of that name. */
export const EMBER_SETTINGS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['controller', words('queryParams model target')],
  ['route', words('queryParams templateName controllerName')],
  ['router', words('location rootURL')],
  ['application', words('modulePrefix podModulePrefix Resolver modules customEvents rootElement autoboot engines')],
  ['engine', words('modulePrefix podModulePrefix Resolver modules dependencies')],
  ['component', words('tagName elementId layout ariaRole classNames classNameBindings attributeBindings')],
  ['adapter', words('host namespace headers coalesceFindRequests maxURLLength useFetch')],
  ['serializer', words('primaryKey attrs')],
]);

/** Packages whose calls make a field that the build or the framework takes over, such as Ember's tasks and modifiers. */
export const INITIALIZER_MODULES = words('ember-concurrency ember-modifier');

/** Calls that make the members of `this` observable. */
export const OBSERVING_CALLS = words('makeObservable makeAutoObservable extendObservable');

/** Initialisers that hand a field to a framework, as React's refs do. */
export const FRAMEWORK_INITIALIZERS = words('createRef');

/** Methods that only present a class's data in another form. */
export const CONVERSION_METHODS = words('toString toJSON toLocaleString valueOf');

/** Functions that copy properties onto their first argument. lodash's go by these names too. */
export const FILLING_FUNCTIONS = words('assign assignIn extend merge defaults defaultsDeep');

/** What `#private` state does not survive. A deep one also reaches the objects that the argument holds. */
export interface Exposure {
  readonly how: 'copied' | 'proxied';
  readonly isDeep: boolean;
}

const exposing = (how: Exposure['how'], isDeep: boolean, names: string): [string, Exposure][] => {
  const exposure = { how, isDeep };
  return [...words(names)].map((name) => [name, exposure]);
};

/** Functions that go through their argument's own properties, or wrap it in a proxy, by their last name. */
export const EXPOSING_FUNCTIONS: ReadonlyMap<string, Exposure> = new Map([
  ...exposing('copied', true, 'stringify structuredClone postMessage json send serialize dump'),
  ...exposing('copied', true, 'cloneDeep merge defaultsDeep isEqual deepEqual deepStrictEqual instanceToPlain produce'),
  ...exposing('copied', false, 'keys values entries assign ownKeys getOwnPropertyNames getOwnPropertyDescriptors'),
  ...exposing('copied', false, 'hasOwn freeze clone extend defaults omit pickBy mapValues forOwn toPairs toRefs'),
  ...exposing('copied', false, 'makeObservable makeAutoObservable'),
  ...exposing('proxied', false, 'Proxy revocable create shallowReactive shallowReadonly'),
  ...exposing('proxied', true, 'reactive readonly ref proxy createMutable'), // Vue, Valtio, Solid
]);

/** Options whose function returns state that Vue or Pinia makes reactive. */
export const REACTIVE_STATE_OPTIONS = words('data state');

/** The names and packages of the classes that a Stimulus controller extends. */
export const STIMULUS_BASE = /Controller$|stimulus/;

/** The types of a Stimulus value that are stored as JSON. */
export const PARSED_VALUE_TYPES = words('Array Object');

export const LIT_MODULE = /^(lit|lit-element|@lit\/reactive-element)([./]|$)/;
export const LIT_BASES = words('LitElement ReactiveElement');

/** Lit renders during or after these, or has not rendered yet. */
export const LIT_BEFORE_RENDER = words(
  'constructor connectedCallback disconnectedCallback shouldUpdate willUpdate update render performUpdate',
);
