// What these expect was seen by running such controllers with Stimulus 3.
import { expect, it } from 'vitest';
import { messageIds } from './subject.js';

const IMPORT = "import { Controller } from '@hotwired/stimulus';";
const controller = (values, body, more = '') =>
  `${IMPORT} export default class extends Controller { static values = ${values}; ${more} run(x) { ${body} } }`;
const reports = (code, files) => messageIds(code, { rule: 'no-lost-writes', files });

it.each([
  ['{ ids: Array }', 'this.idsValue.splice(x, 1);'],
  ['{ ids: Array }', 'this.idsValue[0].done = true;'],
  ['{ ids: Array }', 'const ids = this.idsValue; ids.push(x);'],
  ['{ ids: Array }', 'const { idsValue } = this; idsValue.sort();'],
  ['{ ids: { type: Array } }', 'this.idsValue.length = 0;'],
  ['{ ids: { type: Array, default: [] } }', 'this.idsValue.push(x);'],
  ['{ ids: [] }', 'this.idsValue.push(x);'],
  ['{ byId: Object }', 'delete this.byIdValue[x];'],
  ["{ 'by-id': Object }", 'Object.assign(this.byIdValue, x);'],
  ['{ ...{ byId: { default: {} } } }', 'this.byIdValue.list.push(x);'],
])('a change to a value is lost: %s, %s', (values, body) => {
  expect(reports(controller(values, body))).toEqual(['parsed']);
});

it.each([
  ['{ ids: Array }', 'const ids = this.idsValue; ids.push(x); this.idsValue = ids;'],
  ['{ ids: Array }', 'return this.idsValue.sort()[0];'],
  ['{ ids: Array }', 'this.idsValue.forEach(x);'],
  ['{ ids: Array }', 'this.otherValue.push(x);'],
  ['{ ids: { type: String } }', 'this.idsValue.length = 0;'],
  ['{ ids: Array }', 'this.idsValue.push(x);', 'idsValue = [];'],
])('nothing is lost: %s, %s', (values, body, more) => {
  expect(reports(controller(values, body, more))).toEqual([]);
});

it('a value may be declared for TypeScript, or by a base in another file', () => {
  const PUSH = 'this.idsValue.push(x);';
  expect(reports(controller('{ ids: Array }', PUSH, 'declare idsValue: string[];'))).toEqual(['parsed']);
  const subclass = `import Base from './base'; export default class extends Base { add(x) { ${PUSH} } }`;
  expect(reports(subclass, { 'base.ts': controller('{ ids: Array }', '') })).toEqual(['parsed']);
});

it('`static values` means nothing in another class', () => {
  expect(reports('class A extends B { static values = { ids: Array }; add(x) { this.idsValue.push(x); } }')).toEqual(
    [],
  );
});
