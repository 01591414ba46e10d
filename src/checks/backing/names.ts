// What the words in a name say.
import type { Place } from '../../flow/places.js';
import { variableAt } from '../../flow/places.js';
import { snakeCase } from '../../model/spelling.js';

/** `_isOpen`, `#open` and `[Keys.open]` are all `open`. */
export function bareName(name: string): string {
  return wordsIn(name.replace(/^\[(.*\.)?|\]$/g, ''))
    .filter((word, index) => index > 0 || !/^(is|has|m)$/.test(word))
    .join('');
}

/** The words of a name or of some code, in lower case. */
export function wordsIn(text: string): string[] {
  return snakeCase(text.replace(/[^\p{L}\d]+/gu, '_'))
    .split('_')
    .filter(Boolean);
}

/** Whether some code holds the words of a name, in their order. */
export function mentions(text: string, name: string): boolean {
  return ` ${wordsIn(text).join(' ')} `.includes(` ${wordsIn(name).join(' ')} `);
}

/** A place as a message shows it. */
export function labelOf(place: Place): string {
  const variable = variableAt(place)?.name;
  return [...(variable ? [variable] : []), ...place.path]
    .join('.')
    .replace(/\.(\d+)(?=\.|$)/g, '[$1]')
    .replaceAll('.[', '[');
}
