// Each form is one unguarded statement at the start of a real getter, so it runs on every read and is no cache.
import { insertion } from './classes.js';

/** A form that needs a real field of this kind, or none. */
function form(kind, partsOf) {
  return (owner, random) =>
    owner.getters
      // A getter that redefines itself runs once.
      .filter((getter) => !/\bdefineProperty\b/.test(owner.file.code.getText(getter)))
      .flatMap((getter) => {
        const field = random.pick(owner.fields.filter((each) => each.kind === kind));
        if (kind && !field) return [];
        return insertion(owner, getter.value.body.range[0] + 1, partsOf(`this.${field?.name}`));
      });
}

const always = (parts) => form(undefined, () => parts);

export const sideEffects = {
  update: form('number', (field) => ({ code: `${field}++;` })),
  assignment: form('boolean', (field) => ({ code: `${field} = !${field};` })),
  delete: form('object', (field) => ({ code: `delete ${field}.planted;` })),
  'array method': form('array', (field) => ({ code: `${field}.pop();` })),
  'array method, result used': form('array', (field) => ({ code: `const planted = ${field}.reverse()[0];` })),
  'map method': form('map', (field) => ({ code: `${field}.clear();` })),
  'Object.assign': always({ code: 'Object.assign(this, { planted: true });' }),
  'outer variable': always({ code: 'plantedReads += 1;', top: 'let plantedReads = 0;' }),
  event: always({ code: "this.dispatchEvent(new Event('read'));" }),
  storage: always({ code: "localStorage.setItem('planted', 'read');" }),
  timer: always({ code: 'setTimeout(() => {}, 0);' }),
  callback: form('number', (field) => ({ code: `[1, 2].forEach((planted) => { ${field} += planted; });` })),
  'helper: method': form('number', (field) => ({ code: 'this._planted();', helper: `_planted() { ${field}++; }` })),
  'helper: function': form('array', (field) => ({
    code: `planted(${field});`,
    top: 'function planted(list) { list.shift(); }',
  })),
  'alias: of a field': form('array', (field) => ({ code: `const planted = ${field}; planted.splice(0, 1);` })),
  'alias: of this': form('number', (field) => ({
    code: `const planted = this; ${field.replace('this', 'planted')}--;`,
  })),
  'alias: from a helper': form('array', (field) => ({
    code: 'const planted = this._planted(); planted.length = 0;',
    helper: `_planted() { return ${field}; }`,
  })),
};
