// Angular's signals: functions that return the value which they hold.
import { grouped, words } from './words.js';

/** What makes a signal, and its type. */
export const SIGNAL_MAKERS = grouped<'WritableSignal' | 'Signal'>({
  WritableSignal: '@angular/core.signal @angular/core.linkedSignal @angular/core.model @angular/core.model.required',
  Signal: `@angular/core.computed @angular/core.input @angular/core.input.required
    @angular/core/rxjs-interop.toSignal`,
});

/** The makers whose argument computes the value, and those whose argument is the first value. */
export const COMPUTES_SIGNAL = words('@angular/core.computed @angular/core.linkedSignal');
export const STARTS_SIGNAL = words('@angular/core.signal @angular/core.model @angular/core.input');

export const WRITABLE_SIGNAL_TYPES = words('WritableSignal ModelSignal');
export const SIGNAL_TYPES = words('WritableSignal ModelSignal Signal InputSignal InputSignalWithTransform');
