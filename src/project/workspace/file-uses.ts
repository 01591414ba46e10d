import { addCodeUses, ANY_KEY, NAME, type Uses } from './code-uses.js';
import type { FileKind } from './kinds.js';
import { addTemplateUses, withoutDirectives } from './template-uses.js';

const QUOTED_NAME = new RegExp(String.raw`(,\s{0,80})?(['"\x60])(${NAME})\2(\s*,)?`, 'gu');

/** As in `{ items: Item[] }` and `const { items } = cart`. */
const PROPERTY_NAME = new RegExp(
  String.raw`(?<![\p{ID_Continue}$.])(${NAME})(?=[?!]?\s*:)|[{,]\s*(${NAME})(?=\s*[,}=])`,
  'gu',
);

/** Code that reaches members without naming them, or whose declarations must agree with a class's. */
const OPENS_CLASSES = /\bkeyof\b|\bdeclare\s+(module|global)\b|\binterface\s[^{;]{0,200}\bextends\b[^{;]{0,200},/;

const SCRIPT_ELEMENT = /<script\b[^<>]*>([^]*?)(?:<\/script|$)/gi;

/** A script without one of these holds no template. */
const HOLDS_TEMPLATE = /template|<\/[a-z]|\/>|<input\b|\bhbs\b|@(Component|Directive)\b/i;

const noUses = (): Uses => ({ written: new Set(), handedOn: new Set(), opened: new Set() });

/** What the templates in a script's strings do. */
export function inlineUsesIn(text: string): Uses {
  const uses = noUses();
  if (HOLDS_TEMPLATE.test(text)) addTemplateUses(uses, text);
  return uses;
}

/** What a file that the compiler does not see may do to members. */
export function usesIn(kind: FileKind, text: string): Uses {
  const uses = noUses();
  if (kind !== 'script' || HOLDS_TEMPLATE.test(text)) addTemplateUses(uses, text);
  const isKeyedByTemplate = uses.written.delete(ANY_KEY);
  const code =
    kind === 'markup'
      ? Array.from(text.matchAll(SCRIPT_ELEMENT), ([, script]) => script).join(';\n')
      : kind === 'component'
        ? withoutDirectives(text.replace(/<style\b[^<]*<\/style>/g, ''))
        : text;
  addCodeUses(uses, code, false);
  const isKeyed = uses.written.delete(ANY_KEY) || isKeyedByTemplate;
  // A template names no classes, so its key may reach any.
  if (isKeyedByTemplate) uses.written.add(ANY_KEY);

  for (const [, before, , name = '', after] of (isKeyed ? text : code).matchAll(QUOTED_NAME)) {
    uses.handedOn.add(name);
    // As in `update(camera, 'zoom')`.
    if (isKeyed || before || after) uses.written.add(name);
  }
  for (const [, declared, bound] of code.matchAll(PROPERTY_NAME)) uses.handedOn.add(declared ?? bound ?? '');
  const isOpening = OPENS_CLASSES.test(code);
  for (const name of isKeyed || isOpening ? foreignClassesIn(code) : []) {
    if (isOpening) uses.opened.add(name);
    if (isKeyed) uses.written.add(name + ANY_KEY);
  }
  return uses;
}

/** The names in some code that may be those of other files' classes. */
function foreignClassesIn(code: string): Set<string> {
  const names = new Set(code.match(/(?<![\p{ID_Continue}$])\p{Lu}[\p{ID_Continue}$]*/gu));
  for (const [, own = ''] of code.matchAll(/^(?:export )?(?:abstract )?class ([\w$]+)/gm)) names.delete(own);
  return names;
}
