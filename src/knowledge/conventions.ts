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
    '(^|[#_])(ver|rev|seq|tick)s?$',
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
