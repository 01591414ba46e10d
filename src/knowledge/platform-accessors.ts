import { words } from './words.js';

const ELEMENT = `id className slot innerHTML outerHTML textContent nodeValue scrollTop scrollLeft role ariaLabel`;

/** Accessor pairs of the platform's classes, which TypeScript's declarations mostly list as fields. */
export const PLATFORM_PAIRS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['URL', words('href protocol username password host hostname port pathname search hash')],
  [
    'HTMLElement',
    words(`${ELEMENT} title lang dir hidden inert tabIndex draggable spellcheck innerText accessKey autofocus`),
  ],
  ['SVGElement', words('id slot innerHTML outerHTML textContent tabIndex')],
]);

/** Base classes that turn `static properties` into accessors on the prototype. */
export const ACCESSOR_MAKING_BASE = /^(Lit|Reactive|Updating|Polymer)Element$/;
