import { words } from './words.js';

/** Decorators that run a getter once, in lower case. */
export const MEMOIZE_DECORATORS = words(`memoize memoized memoise memoised memo memoizeexpiring memoizegetter
  memoizeaccessor cache cachegetter cachedgetter cachedproperty lazy lazygetter once`);

/** Decorators that run a getter again whenever what it read has changed, in lower case. */
export const COMPUTED_DECORATORS = words('cached computed computedstruct');

/** MobX's functions that make every getter of an object computed, and every field observable. */
export const OBSERVING_FUNCTIONS = words('makeAutoObservable mobx.observable mobx.observable.object');

/** Those that do so for the members that their second argument lists. */
export const ANNOTATING_FUNCTIONS = words('makeObservable makeAutoObservable');

/** The one that does so for the members of its second argument, which it adds to its first. */
export const EXTENDING_FUNCTION = 'extendObservable';

/** Packages whose component classes turn getters into computed properties. */
export const VUE_CLASS_PACKAGE = /^(vue-(class-component|property-decorator|facing-decorator))(\.|$)/;

/** Decorators, and MobX annotations, of a field whose changes a framework reacts to. */
export const OBSERVABLE_DECORATORS = words(
  'observable observableDeep observableRef observableShallow observableStruct tracked',
);

/** Those that watch only the assignment, and nothing inside the value. MobX 6 spells them `observable.ref`. */
export const REFERENCE_DECORATORS = words('observableRef observableStruct ref struct');

/** Functions that make a box whose changes a framework reacts to. */
export const SIGNAL_FACTORIES = words('signal linkedSignal ref shallowRef reactive shallowReactive observable $state');

/** Flags that say a cache is out of date. */
export const DIRTY_FLAG = /dirty|stale|needs|invalid|outdated/i;

/** Those of them that can mean nothing else: `invalid` and `needsLogin` are ordinary state. */
export const PENDING_WORK_FLAG =
  /dirty|stale|outdated|invalidated|(needs?|should|must|requires?)_?(to)?(re(calc|comput|build|draw|fresh|nder|layout|compil|sort)|update|sort|layout|sync|upload|compil)/i;

/** Flags that say a cache is filled. */
export const FILLED_FLAG =
  /(initiali[sz]ed|inited|computed|calculated|cached|parsed|built|sorted|cachevalid|uptodate)$/i;

/** Methods that mark an object as out of date. */
export const DIRTYING_METHOD = /^[#_]*((mark|set|make)\w*Dirty|markForCheck|detectChanges|forceUpdate)$/;

/** Storage that is named for holding nothing from one use to the next. */
export const SCRATCH_NAME = /(^[#_$]*(te?mp|TE?MP|scratch|SCRATCH)|Te?mp|Scratch|_te?mp|_TE?MP)(?![a-z]{3})/;

/** Collections of spare objects. */
export const POOL_NAME = /pool|free_?list|recycl/i;

/** Helpers whose state is a record of the program's run: logs, and the readers of a reactive value. */
export const RECORDING_HELPER =
  /^[#_]*(log|[lL]ogger|warn|debug|trace|deprecat(e|ed|ion)|track|depend|reportObserved|consume(Tag|Key))(?![a-z])|Warning$/;

/** State that says that an object cannot work out its value yet, or any more. */
export const UNREADY_FLAG = /load|pending|busy|dispos|destroy|clos|empty|disabl|detach|frozen|sealed/i;

/** Methods that take back what another has done, each with those others. */
export const CLOSING_CALLS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    remove: ['add'],
    delete: ['add'],
    pop: ['push'],
    restore: ['save'],
    end: ['begin', 'start'],
    exit: ['enter'],
    leave: ['enter'],
    unlock: ['lock'],
    release: ['acquire', 'get', 'obtain'],
    free: ['alloc', 'allocate', 'get'],
    return: ['get'],
  }),
);
