import { words } from './words.js';

export type Timing = 'after' | 'before' | 'scope';

export interface Notifier {
  /** A by-name notifier takes a property's name. An event-style one takes any name that its listeners agree on. */
  readonly style: 'by-name' | 'event';
  readonly timing: Timing;
  /** Where the call carries the name. */
  readonly name:
    | { readonly in: 'argument'; readonly index: number }
    | { readonly in: 'receiver' | 'nothing' }
    | { readonly in: 'object'; readonly key: string; readonly beside: readonly string[] };
  /** Takes the property's name out of a longer text, as its second group. Other texts are no notification. */
  readonly pattern?: RegExp;
  /** The call must pass this text first, as in `fire('set', name)`. */
  readonly first?: string;
  /** A list is the steps of one path, of which only the first names a property. */
  readonly takesPath?: boolean;
  /** The call must pass the changed object first, as in `notify(this, name)`. */
  readonly takesSource?: boolean;
  /** The call's result must go to a `using` declaration. */
  readonly needsUsing?: boolean;
  /** The call is made on this global or imported object. */
  readonly on?: string;
  /** The call may be made on an emitter that the object holds in a field. */
  readonly onField?: boolean;
  /** The call is also the write; the value follows the name. */
  readonly stores?: boolean;
  readonly dropsEqual?: boolean;
  /** The argument that must be the value from before the write. */
  readonly oldValueIndex?: number;
  /** Computed getters need not be announced: the framework finds them, renders everything, or has no call for it. */
  readonly tracksDependents?: boolean;
  /** The framework spells `iconName` as `icon-name`, and `imageURL` as `image-u-r-l`. */
  readonly dashCase?: boolean;
  /** The name may be any that the getter gives to the `TRACKER`. */
  readonly isTracked?: boolean;
}

/** FAST's `Observable.track(this, name)`, by which a getter says under which name its readers wait. */
export const TRACKER = { on: 'Observable', method: 'track' } as const;

/** Ember's key for the contents of an array-like object. It names no property. */
export const CONTENTS_KEY = '[]';

const FIRST = { in: 'argument', index: 0 } as const;
const SECOND = { in: 'argument', index: 1 } as const;
const byName = (more?: Partial<Notifier>): Notifier => ({ style: 'by-name', timing: 'after', name: FIRST, ...more });
const event = (more?: Partial<Notifier>): Notifier => byName({ style: 'event', ...more });

const classic = (suffix: string): string[] =>
  ['on', 'On', 'raise', 'Raise', 'notify', 'Notify', 'fire', 'Fire'].map((verb) => `${verb}Property${suffix}`);
const EMITTERS = ['emit', 'trigger', 'fire', 'dispatch', 'dispatchEvent'];

/** For one method name, the first row that fits the call wins. */
const ROWS: readonly (readonly [methods: readonly string[], notifier: Notifier])[] = [
  // Ember
  [['notifyPropertyChange'], byName({ name: SECOND, takesSource: true })],
  // INotifyPropertyChanged and its ports
  [[...classic('Change'), ...classic('Changed')], byName()],
  [classic('Changing'), byName({ timing: 'before' })],
  [['setProperty', 'SetProperty', 'setField', 'SetField'], byName({ stores: true, dropsEqual: true })],
  // Lit
  [['requestUpdate'], byName({ dropsEqual: true, oldValueIndex: 1, tracksDependents: true })],
  // FAST
  [['notify'], byName({ name: SECOND, takesSource: true, on: TRACKER.on, tracksDependents: true, isTracked: true })],
  // Cesium
  [['raiseEvent'], byName({ name: SECOND, takesSource: true, onField: true })],
  // Polymer
  [['notifyPath'], byName({ pattern: /^()([^.]*)(.*)$/s, takesPath: true, dropsEqual: true, tracksDependents: true })],
  [EMITTERS, event({ pattern: /^()([a-z][a-z\d-]*)(-changed)$/, dashCase: true })],
  // A scope
  [['notifyChange'], byName({ timing: 'scope', needsUsing: true })],
  // ArcGIS
  [['notifyChange'], byName({ dropsEqual: true, tracksDependents: true })],
  [['_set'], byName({ stores: true, dropsEqual: true, tracksDependents: true })],
  // GoJS
  [['raiseChanged'], byName()],
  [['raiseChangedEvent'], byName({ name: SECOND })],
  // SurveyJS
  [['setPropertyValue'], byName({ stores: true, dropsEqual: true, tracksDependents: true })],
  // JupyterLab
  [
    ['emit', 'triggerStateChange'],
    event({ name: { in: 'object', key: 'name', beside: ['oldValue', 'newValue'] }, onField: true }),
  ],
  // NativeScript
  [['notify'], event({ name: { in: 'object', key: 'propertyName', beside: [] } })],
  // GObject and OpenLayers. A toast helper of the same name takes a sentence.
  [['notify'], event({ pattern: /^()([\p{ID_Continue}$-]+)()$/u })],
  // Backbone and PlayCanvas
  [EMITTERS, event({ pattern: /^((?:change|set):)([\p{ID_Continue}$-]+)(\..*|)$/u })],
  // PlayCanvas's components
  [['fire'], event({ name: SECOND, first: 'set' })],
  // Angular
  [['emit', 'next'], event({ name: { in: 'receiver' }, pattern: /^()([^#_].*)(Change)$/, onField: true })],
];

export const NOTIFIERS: ReadonlyMap<string, readonly Notifier[]> = ROWS.reduce((table, [methods, notifier]) => {
  for (const method of methods) table.set(method, [...(table.get(method) ?? []), notifier]);
  return table;
}, new Map<string, Notifier[]>());

/** Names that much other code has too. A method that can be seen must announce something to count. */
export const EVERYDAY_NAMES = words('setProperty SetProperty setField SetField _set notify');

/** Calls that tell someone of something. */
export const ANNOUNCING_NAME =
  /^[#_$]*(emit|fire|trigger|dispatch|publish|broadcast|raise|notify|signal|announce|invalidate)|(chang(e|ed|ing)|dirty)$/i;

/** Whom an object keeps, to tell them. */
export const LISTENER_NAME = /listener|observers?$|subscriber|subscription|watcher|handlers?$|callbacks?$/i;

/** Methods that read by key, each with the storing notifier that writes what it reads. */
export const KEYED_READS: ReadonlyMap<string, string> = new Map([
  ['getPropertyValue', 'setPropertyValue'],
  ['getPropertyValueWithoutDefault', 'setPropertyValue'],
  ['getProperty', 'setProperty'],
  ['GetProperty', 'SetProperty'],
  ['getField', 'setField'],
  ['GetField', 'SetField'],
  ['_get', '_set'],
]);

/** Classes whose first constructor argument is the name. */
export const EVENT_ARGUMENT_CLASS = /(^PropertyChang(e|ed|ing)\w*|Event(Args)?)$/;

/** The field of a change event that holds the name. */
export const EVENT_NAME_FIELD = 'propertyName';

/** Event names and emitters that report property changes. */
export const PROPERTY_CHANGE_EVENT = /property[-_:.]?chang/i;
