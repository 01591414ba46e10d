/** The names that a property's backing field usually has. */
export function backingFieldNames(property: string): string[] {
  const name = property.replace(/^#/, '');
  const capital = name.charAt(0).toUpperCase() + name.slice(1);
  const lower = name.charAt(0).toLowerCase() + name.slice(1);
  const spellings = [`#${name}`, `_${name}`, `#_${name}`, `__${name}`, `${name}_`, `m_${name}`, `m${capital}`];
  return [...new Set([...spellings, `_${lower}`, `#${lower}`])].filter((spelling) => spelling !== property);
}

/** The properties that a field may be named after. */
export function propertyNamesFor(field: string): string[] {
  const match = /^(?:#_?|__?|m_|m(?=\p{Lu}))(.)(.*)|^(.)(.*)_$/su.exec(field);
  if (!match) return [];
  const [first, rest] = [match[1] ?? match[3] ?? '', match[2] ?? match[4] ?? ''];
  return [first.toLowerCase() + rest, first.toUpperCase() + rest, `#${first}${rest}`].filter((name) => name !== field);
}

/** Counters that exist to differ after each write. */
export const CHANGE_COUNTER = new RegExp(
  [
    'version|revision|generation|epoch|stamp|dirty|changed$',
    '(^|[#_])(ver|rev|seq|tick|trigger|nonce)s?$',
    '(change|update|mod|modification|mutation)(s|_?count(er)?|_?id)$',
    '(request|sequence|render|load)_?(id|token)$',
  ].join('|'),
);

/** Helpers that compare two values. */
export const EQUALITY_HELPER = /equal|^is$|^eq$|same|differ|changed|compare/i;

/** Helpers that keep a value inside bounds. */
export const CLAMPING_HELPER = /^(min|max)$|clamp|constrain/i;

/** Helpers that a compiler-checked `default` branch calls. */
export const UNREACHABLE_HELPER = /never|unreachable|exhaustive/i;

/** A function that is called in order to throw. */
export const ASSERTION = /(^|\.)(assert|invariant|ensure|fail|throw|raise)/i;

// The next four are matched against a name in snake case.

/** Names for what a property held before a write. */
export const OLD_VALUE = /^#?(old|prev|previous|was|former)(_|$)/;

/** Numbers for which zero is a value like any other, and does not mean "automatic". Sunday is day 0. */
export const ZERO_IS_ORDINARY =
  /(^#?|_)(opacity|alpha|latitude|longitude|day_of_week|week_start)$|(selected|active|current|tab|page|z)_index$/;

/** The same, for names that other types have too, so that they count only where the value is seen to be a number. */
export const ZERO_IS_ORDINARY_IF_NUMBER =
  /(^#?|_)(volume|index|progress|angle|rotation|hours?|minutes?|weekday|delay|duration|offset|margin|padding|spacing|gap|tint|colou?r|precision|decimals|digits|intensity|priority)$/;

/** Points on a scale, which has a zero among the others. */
export const POINT_ON_A_SCALE = /(^#?|_)(min|max|value|x|y|z)$/;

/** Methods that bring derived state up to date. */
export const REFRESHING_NAME = /^#?(update|refresh|apply|sync|re(build|compute|calc|calculate|draw|render))(_|$)/;

/** Methods of vectors, matrices and dates that can only be called for their effect if the result is thrown away. */
export const RESHAPING_METHOD =
  /^(normali[sz]e|negate|invert|transpose|clamp|(multiply|divide)Scalar|startOf|endOf)$|InPlace$|^(add|sub|subtract|mul|multiply|div|divide|scale|neg|normalize)(Self|Equal)$/;
