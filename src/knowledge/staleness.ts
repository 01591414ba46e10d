// The names by which code says that something is out of date, or brings it up to date.
import { words } from './words.js';

/** Flags that are raised by a change, beside those of `DIRTY_FLAG`. */
export const CHANGED_FLAG = /(changed|modified)(flags?)?$|^[#_]*(should|must|requires?)_?(update|re)/i;

/** Flags that say the opposite: all is up to date. */
export const FRESH_FLAG = /(?<!in)valid$|clean$|fresh$|up_?to_?date$|(computed|calculated|cached|sorted)$/i;

/** Calls that mark an object as out of date. */
export const MARKING_CALL =
  /dirty|invalidate|stale|^[#_]*mark(ForCheck|(As)?(Changed|Modified))$|needs?(update|layout|display|re)|(clear|reset).*cache/i;

/** Methods that work derived state out again. */
export const REFRESHING_METHOD = /^[#_]*(update|refresh|re(calc|comput|build|generat)|calc|compute|sync)/i;

/** Any call that speaks of a change. */
export const UPDATE_NAME = /update|change|refresh|redraw|repaint|re(calc|comput|build)|layout/i;

/** Properties that hold a function to call after a change. */
export const CALLBACK_NAME = /^[#_]*on[A-Z]|[cC]allback|[lL]istener|[oO]bserver/;

export const SUBSCRIBING_CALL = /^(on|add(Event)?Listener)$/;

/** Events by which an object says that it has changed. */
export const CHANGE_EVENT = /(^|[-_:])(changed?|updated?|dirty|modified)$/i;

/** Methods that run before an object is in use, or after. */
export const LIFE_CYCLE_METHOD =
  /^[#_$]*(ng)?(on|after(view|content))?_?(init|set_?up|configure|load|create|construct|ctor|attach|mount|connect|bootstrap|deserial|from|parse|clone|copy|reset|recycle|dispose|destroy|tear_?down|clean_?up|release|free|close|detach|disable|unmount|unload|disconnect|finali[sz]e|shutdown)/i;

/** Getters that look at a cache without filling it, and fields that keep an earlier value on purpose. */
export const SNAPSHOT_NAME =
  /^[#_]*(raw|peek|cached|last|prev|previous|old|initial|original|default|start|saved|base)(?![a-z])|(Cached?|Raw|Unsafe|Unchecked|IfLoaded|OrNull|OrUndefined)$/;

/** Methods that fill their receiver from their arguments. */
export const FILLING_METHOD = /^(set|setValue|setTo|assign|copy|(set|copy)?[fF]rom\w*)$/;

/** Classes and namespaces whose functions fill their first argument. */
export const MATH_NAMESPACE = /^(\p{Lu}|(vec|mat)\d$|quat$)/u;

/** Calls that give an object with a life of its own, or a copy to start from. */
export const FACTORY_NAME =
  /^[#_]*(create|make|new|open|connect|load|fetch|get|find|query|inject|require|add|on|subscribe|pipe|bind|clone|register|set[A-Z]|signal|computed|ref$)/;

/** Calls that update nothing, though their result is not used. */
export const INERT_CALL =
  /^(on|off|once|(add|remove)(Event)?Listener|log|warn|error|debug|(warn|error)ID|deprecat.*|assert.*|validate.*)$/i;

/** Words that tell one axis or side from its twin, as in `scaleX` and `scaleY`. */
export const AXIS_WORDS: readonly ReadonlySet<string>[] = [
  'x y z',
  'width height',
  'left right top bottom',
  'min max',
  'minimum maximum',
  'horizontal vertical',
  'near far',
  'rows columns cols',
].map(words);

/** Base classes that render again only when asked to. */
export const RENDERING_BASE = /LitElement$/;

/** The major version of Angular from which a component is `OnPush` unless it says otherwise. */
export const ON_PUSH_BY_DEFAULT_SINCE = 22;

/** Calls by which an Angular component has its view checked. */
export const VIEW_CHECKS = words('markForCheck detectChanges');
