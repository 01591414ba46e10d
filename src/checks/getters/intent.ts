// Harm that authors accept on purpose, to keep a view or another object in step.
import { nodeInAccessor } from '../../flow/frames.js';
import type { Event } from '../../flow/guards.js';
import { ownerOf, samePlace, SIGNAL_VALUE } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { valuesOf } from '../../flow/values.js';
import { buildsOnItself, empties, type Write } from '../../flow/writes.js';
import { isDiscarded, lastName, receiverOf, unwrap } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import type { Damage } from './damage.js';
import { refreshesOf } from './refreshes.js';

type Getter = Implemented<Accessor>;

export function mayBeMeant(harm: Damage, event: Event | Write, getter: Getter): boolean {
  const write = 'how' in event ? event : undefined;
  switch (harm) {
    // A getter often overrules its setter on purpose.
    case 'overwrites':
      return true;
    // As in `if (!this.child) this.detector.detectChanges()`, which stops once the child is there.
    case 'dirty':
      return !isOutright(event);
    // As in `layer.visible = this.visible`, which a second run does not change.
    case 'computed':
      return !write || !buildsOnItself(write);
    case 'reactive':
      return !write || !(buildsOnItself(write) || replacesOtherState(write, getter));
    case 'appends':
      return (
        !!write &&
        (returnsWhatItStores(write, getter) || isChainable(getter) || fillsJournal(write) || letsGo(write, getter))
      );
    case 'reorders':
      return isTidiedByHelper(event) || (!!write && (isSortedView(write, getter) || sortsOpenly(write)));
    // As in `this.flush();`, which works through a queue and then clears it.
    case 'drains':
      return !!write && write.frame.depth > 0 && empties(write) && isDiscarded(nodeInAccessor(write));
    case 'date':
      return isTidiedByHelper(event);
    default:
      return false;
  }
}

/** The getter's own body does it on every read. */
function isOutright({ guard, frame }: Event): boolean {
  return !guard && frame.depth === 0;
}

/** As in `this.isOpen = false`, and unlike `this.layer.visible = …` or a store of what the getter returns. */
function replacesOtherState(write: Write, getter: Getter): boolean {
  const { place } = write;
  if (!isOutright(write) || place.path.length > (ownerOf(place) ? 1 : 0) || refreshesOf(getter).has(write))
    return false;
  return !returnsWhatItStores(write, getter);
}

/** As in `this.issued.push(query); return query`, which keeps a record of what it hands out. */
function returnsWhatItStores({ value }: Write, getter: Getter): boolean {
  const stored = new Set(value && valuesOf(value).map(({ node }) => node));
  return resultsOf(getter).some(({ node }) => stored.has(node));
}

/** As in `return graph.addNode(…)`: a helper adds to a list that is not the object's own, which is what it is called for. */
function fillsJournal({ frame, place }: Write): boolean {
  return frame.depth > 0 && !ownerOf(place);
}

/** As in `rows.push(…); this.#rows = undefined; return rows`, where a builder hands its result over once. */
function letsGo({ order, container }: Write, getter: Getter): boolean {
  const replaces = (write: Write): boolean =>
    write.how === 'assign' && !!container && samePlace(write.place, container) && !buildsOnItself(write);
  return traceOf(getter).writes.some((write) => write.order > order && replaces(write));
}

/** A word of a builder, as in `query.sorted.limit(3)`, is read for its effect. */
function isChainable(getter: Getter): boolean {
  const results = resultsOf(getter);
  return results.length > 0 && results.every(({ node }) => node.type === 'ThisExpression');
}

/** As in `return this.page.rows.sort(…)`: the list is another's, and nothing here shows that it had an order to lose. */
function isSortedView({ node, operation, container }: Write, getter: Getter): boolean {
  const isOwn =
    !container || (!!ownerOf(container) && container.path.filter((key) => key !== SIGNAL_VALUE).length === 1);
  const [only, another] = ownReturnsOf(traceOf(getter));
  return operation === 'sort' && !isOwn && !another && !!only?.value && unwrap(only.value.node) === node;
}

/** As in `this.rows.sort(…);`, whose author wants just that. With a variable, one may think to have a copy. */
function sortsOpenly({ node, operation }: Write): boolean {
  const receiver = operation === 'sort' && node.type === 'CallExpression' ? receiverOf(node) : undefined;
  return !!receiver && unwrap(receiver).type === 'MemberExpression' && isDiscarded(node);
}

/** As in `this.tidy();`, which sorts or calls `setHours(0)`. A second call changes no more, and nobody takes it for a copy. */
function isTidiedByHelper(event: Event): boolean {
  const { node, frame } = event;
  if (node.type !== 'CallExpression' || frame.depth === 0) return false;
  const name = lastName(node.callee) ?? '';
  // `day.setDate(day.getDate() + 1)` moves on with every read, as `reverse` does.
  const isRepeatable =
    name === 'sort' || (name.startsWith('set') && node.arguments.every(({ type }) => type === 'Literal'));
  // What a helper's helper sorts is that helper's own business.
  return (
    isRepeatable && (isDiscarded(node) || isDiscarded(nodeInAccessor(event)) || (name === 'sort' && frame.depth > 1))
  );
}
