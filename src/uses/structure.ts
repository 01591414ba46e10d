// TypeScript compares objects by their members. This compares the names alone, and so errs towards a fit.
import type { Entry, Shape } from '../model/records/terms.js';
import type { Resolver } from '../types/receivers.js';

/** Whether an object of one shape may stand where another is expected. */
export function fits(resolver: Resolver, from: Shape, into: Shape): boolean {
  const { shapes, rest } = resolver.lineageOf(from);
  // A base that cannot be seen may have any name, but hardly all those of another class.
  const isOpen = rest.length > 0 && !into.otherSide;
  const has = (name: string): boolean =>
    isOpen ||
    shapes.some(({ entries }) => entries.has(name)) ||
    name in (from.kind === 'statics' ? Function : Object.prototype);
  return resolver
    .lineageOf(into)
    .shapes.every(
      (holder) =>
        shapes.includes(holder) || everyRequired(holder, (name, { access }) => access === 'public' && has(name)),
    );
}

/** Whether a literal with these keys may stand where a shape is expected. */
export function literalFits(resolver: Resolver, keys: readonly string[], into: Shape): boolean {
  return resolver.lineageOf(into).shapes.every((holder) => everyRequired(holder, (name) => keys.includes(name)));
}

/** Whether an object of a shape may stand where a literal's type is expected. */
export function fitsLiteral(resolver: Resolver, from: Shape, keys: readonly string[]): boolean {
  return resolver.lineageOf(from).rest.length > 0 || keys.every((key) => key === '' || resolver.entryOf(from, key));
}

function everyRequired({ entries }: Shape, test: (name: string, entry: Entry) => boolean): boolean {
  for (const [name, entry] of entries)
    if (!(entry.isOptional && entry.access === 'public') && !test(name, entry)) return false;
  return true;
}
