import { words } from './words.js';

/** Every name that lodash's functions go by: members of the package, subpaths, and packages of their own. */
export function lodash(names: string): string {
  const spellings = (name: string): string[] => [
    ...['lodash', 'lodash-es'].flatMap((from) => [`${from}.${name}`, `${from}/${name}`, `${from}/${name}.js`]),
    `lodash.${name.toLowerCase()}`,
  ];
  return [...words(names)].flatMap(spellings).join(' ');
}
