// Each form makes a real public getter of a number, boolean or string return an array.
import { insert, replace } from '../plant.js';
import { nameOf, ownName } from '../syntax.js';
import { docOf, isOwnShape, isPublic, isScalar, kindOfType, kindOfValue, supportEdits } from './classes.js';

function givesScalar(owner, getter, result) {
  if (getter.value.returnType) return isScalar(kindOfType(getter.value.returnType));
  if (getter.value.body.body.length > 1) return false;
  const field = owner.fields.find(({ name }) => name === ownName(result));
  return /^(Binary|Unary)Expression$/.test(result.type) || isScalar(field?.kind ?? kindOfValue(result));
}

/** `partsOf` gets the real result, and a real private array where `needsArray`. It gives the new last statement. */
function form(partsOf, { needsArray = false } = {}) {
  return (owner, random) =>
    owner.getters.flatMap((getter) => {
      const { file, fields, setters } = owner;
      const name = nameOf(getter);
      const last = getter.value.body.body.at(-1);
      if (last?.type !== 'ReturnStatement' || !last.argument || !givesScalar(owner, getter, last.argument)) return [];
      // A setter's type would contradict the new result.
      if (!isPublic(file, getter) || setters.some((setter) => nameOf(setter) === name)) return [];
      const array = random.pick(fields.filter(({ kind, isPublic }) => kind === 'array' && !isPublic));
      if ((needsArray && !array) || !isOwnShape(owner, name)) return [];

      const { code, type, ...support } = partsOf(file.code.getText(last.argument), `this.${array?.name}`);
      if (type && !file.isTypeScript) return [];
      const oldTypes = [getter.value.returnType, docOf(file, getter)].filter(Boolean);
      const edits = [
        replace(last, code),
        ...oldTypes.map((node) => replace(node, '')),
        ...supportEdits(owner, support),
      ];
      if (type) edits.push(insert(getter.value.body.range[0], `: ${type} `));
      return { at: getter.range, edits };
    });
}

const ofArray = (partsOf) => form((_, array) => partsOf(array), { needsArray: true });

export const arrayGetters = {
  'fresh: literal': form((result) => ({ code: `return [${result}];` })),
  'fresh: split': form((result) => ({ code: `return String(${result}).split(',');` })),
  'fresh: Object.keys': form(() => ({ code: 'return Object.keys(this);' })),
  'fresh: on one branch': form((result) => ({ code: `return (${result}) ? Array.of(${result}) : undefined;` })),
  'fresh: spread': ofArray((array) => ({ code: `return [...${array}];` })),
  'fresh: filter': ofArray((array) => ({ code: `return ${array}.filter(Boolean);` })),
  'fresh: readonly type': ofArray((array) => ({ code: `return ${array}.slice();`, type: 'readonly unknown[]' })),
  'mutable: stored': ofArray((array) => ({ code: `return ${array};` })),
  'mutable: declared': ofArray((array) => ({ code: `return ${array};`, type: 'Array<unknown>' })),
  'helper: fresh, method': form((result) => ({
    code: `return this._planted(${result});`,
    helper: '_planted(item) { return [item]; }',
  })),
  'helper: fresh, function': ofArray((array) => ({
    code: `return planted(${array});`,
    top: 'function planted(list) { return Array.from(list); }',
  })),
  'helper: stored': ofArray((array) => ({
    code: 'return this._planted();',
    helper: `_planted() { return ${array}; }`,
  })),
  'alias: fresh': form((result) => ({ code: `const planted = []; planted.push(${result}); return planted;` })),
  'alias: stored': ofArray((array) => ({ code: `const planted = ${array}; return planted;` })),
  'alias: of the type': ofArray((array) => ({
    code: `return ${array};`,
    type: 'Planted',
    top: 'type Planted = unknown[];',
  })),
};
