// Accessors whose body was copied from a sibling's, and not changed.
import { dependenciesOf } from '../../flow/dependencies.js';
import { overlaps, type Place } from '../../flow/places.js';
import { writesTo } from '../../flow/helpers.js';
import { framesOwnedBy } from '../../flow/sites/own-code.js';
import { summaryOf } from '../../flow/summaries.js';
import { traceOf } from '../../flow/trace.js';
import { sourcesOf } from '../../flow/sources.js';
import { inputStoresOf, readsOf, resultsOf } from '../../flow/backing.js';
import { append, memo } from '../../memo.js';
import { lastName, parametersOf, soleExpressionOf, type FunctionNode } from '../../model/ast.js';
import { isImplemented } from '../../model/file.js';
import type { Member, Owner } from '../../model/members.js';
import { isStub } from '../backing/stubs.js';
import type { BackingFault, Half } from '../backing/fault.js';
import { mentions, wordsIn } from '../backing/names.js';
import { MAX_TWINS } from '../../knowledge/limits.js';

/** The function that does the work, past those that only hand their parameter to a helper of their own. */
function workerOf(accessor: Half, fn: FunctionNode): FunctionNode {
  const call = soleExpressionOf(fn);
  if (call?.type !== 'CallExpression') return fn;
  const handsOver = call.arguments.map(lastName).join() === parametersOf(fn).map(lastName).join();
  const helper = handsOver && framesOwnedBy(accessor).find((frame) => frame.call?.node === call);
  return helper ? workerOf(accessor, helper.fn) : fn;
}

/** A body without its layout, its comments and the name of its parameter. */
const textOf = memo((accessor: Half): string => {
  const { member } = accessor;
  const fn = workerOf(accessor, accessor.fn);
  const [parameter] = parametersOf(fn);
  const name = parameter && lastName(parameter);
  const tokens =
    member.owner.source.code
      .getText(fn.body)
      .match(/\/\/.*|\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"|\.?[\p{ID_Continue}$#]+|[^\s;]/gu) ?? [];
  return tokens
    .filter((token) => !/^\/[/*]/.test(token))
    .map((token) => (token === name ? '%' : token))
    .join(' ');
});

const byText = memo((owner: Owner): Map<string, Half[]> => {
  const result = new Map<string, Half[]>();
  for (const { getter, setter } of owner.members.values())
    for (const half of [getter, setter]) if (isImplemented(half)) append(result, half.kind + textOf(half), half);
  return result;
});

function twinsOf(accessor: Half): Half[] {
  const all = byText(accessor.member.owner).get(accessor.kind + textOf(accessor)) ?? [];
  return all.length > MAX_TWINS ? [] : all.filter((twin) => twin !== accessor);
}

function otherHalf({ kind, member }: Half): Half | undefined {
  const half = kind === 'get' ? member.setter : member.getter;
  return isImplemented(half) ? half : undefined;
}

/** Whether a getter's result comes from what a setter keeps of its value. */
function meets(getter: Half, setter: Half): boolean {
  const stores = inputStoresOf(setter);
  const isStored = (used: Place): boolean => stores.some(({ place }) => overlaps(place, used));
  // A helper may carry the value on, from the field that it was first stored in.
  const isCarried = (read: Place): boolean =>
    writesTo(summaryOf(setter), read).some(({ value }) => value && dependenciesOf(value).places.some(isStored));
  return sourcesOf(getter).places.some((read) => isStored(read) || isCarried(read));
}

/** One half of a pair that is the same as a sibling's, while the other halves differ. */
export function copiesSibling(accessor: Half): BackingFault | undefined {
  const { member, kind } = accessor;
  const other = otherHalf(accessor);
  if (!other || twinsOf(accessor).length === 0) return undefined;
  const [getter, setter] = kind === 'get' ? [accessor, other] : [other, accessor];
  if (meets(getter, setter)) return undefined;
  // A half that only refuses works on no property.
  if (kind === 'set' ? isStub(accessor) : traceOf(accessor).throws.some(({ guard }) => !guard)) return undefined;
  // An inherited getter that works its result out may be another view of the same state, as `innerHTML` is of `textContent`.
  if (/\bsuper\b/.test(textOf(getter)) && resultsOf(getter).some(({ kind }) => kind === 'computed')) return undefined;
  const original = twinsOf(accessor).find((twin) => {
    const twinsOther = otherHalf(twin);
    if (twinsOther && textOf(twinsOther) === textOf(other)) return false;
    // An alias goes through the property that it stands for.
    if (uses(other, twin.member) || (twinsOther && uses(twinsOther, member))) return false;
    const [own, theirs] = distinctWords(member, twin.member);
    const says = (routine: Half, words: readonly string[]): boolean =>
      words.length > 0 && words.every((word) => mentions(textOf(routine), word));
    const namesAgree = says(accessor, theirs) && !says(accessor, own) && says(other, own) && !says(other, theirs);
    const twinWorks =
      kind === 'set' && twinsOther !== undefined && meets(twinsOther, twin) && sourcesOf(getter).places.length > 0;
    return namesAgree || (twinWorks && isParallel(getter, twinsOther));
  });
  return original && { kind: 'copiesSibling', at: accessor, actual: original.member.name };
}

/** Whether two bodies have one shape, and differ only in names. */
function isParallel(a: Half, b: Half): boolean {
  const shapeOf = (routine: Half): string => textOf(routine).replace(/[\p{ID_Continue}$#]+/gu, 'a');
  return shapeOf(a) === shapeOf(b);
}

function uses(accessor: Half, { name }: Member): boolean {
  return readsOf(accessor).some(({ path }) => path[0] === name) || textOf(accessor).includes(`this .${name} =`);
}

/** The words that tell two names apart: `x` and `y` for `scaleX` and `scaleY`. */
function distinctWords(a: Member, b: Member): [string[], string[]] {
  const [first, second] = [wordsIn(a.name), wordsIn(b.name)];
  return [first.filter((word) => !second.includes(word)), second.filter((word) => !first.includes(word))];
}

const OPPOSITES = `x y z, width height, min max, left right, top bottom, first last, start end, row column,
  horizontal vertical, next previous prev`
  .split(',')
  .map((group) => group.trim().split(' '));
const OPPOSITES_OF = new Map(OPPOSITES.flatMap((group) => group.map((word) => [word, group] as const)));

/** As in `get maxY() { return this.box.max.x; }` below the same `maxX`. */
export function copiesOpposite(getter: Half): BackingFault | undefined {
  const { member } = getter;
  if (member.setter || !wordsIn(member.name).some((word) => OPPOSITES_OF.has(word))) return undefined;
  const text = textOf(getter);
  const original = twinsOf(getter).find((twin) => {
    const [[own = '', ...more], [theirs = '', ...others]] = distinctWords(member, twin.member);
    const areOpposite = more.length + others.length === 0 && OPPOSITES_OF.get(own)?.includes(theirs);
    return areOpposite && mentions(text, theirs) && !mentions(text, own);
  });
  return original && { kind: 'copiesSibling', at: getter, actual: original.member.name };
}
