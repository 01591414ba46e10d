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
    'blotName tagName className allowedChildren defaultChild requiredContainer', // Quill
  ].join(' '),
);

/** Instance fields that a framework needs writable, by the base classes and interfaces that say so. */
export const FRAMEWORK_FIELDS: readonly { readonly base: RegExp; readonly names: ReadonlySet<string> }[] = [
  { base: /Component$/, names: words('state props context') }, // React, Preact
  { base: /^MigrationInterface$/, names: words('name transaction') }, // TypeORM
];

/** Calls that make the members of `this` observable. */
export const OBSERVING_CALLS = words('makeObservable makeAutoObservable extendObservable');

/** Initialisers that hand a field to a framework: Svelte's runes and React's refs. */
export const FRAMEWORK_INITIALIZERS = words('$state $derived createRef');
