import { expect, it } from 'vitest';
import { messageIds } from './subject.js';

const list = (calls) => `
import { notifyPropertyChange } from '@ember/object';
export class Stack {
  #size = 0;
  get size() { return this.#size; }
  set size(v) { if (v === this.#size) return; this.#size = v; ${calls} }
}`;

it.each([
  "notifyPropertyChange(this, 'size'); notifyPropertyChange(this, '[]');",
  "this.notifyPropertyChange('[]'); this.notifyPropertyChange('size');",
  "notifyPropertyChange(this, '[]');",
])("`'[]'` stands for the contents, and is no wrong name: %s", (calls) => {
  expect(messageIds(list(calls))).toEqual([]);
});

it('a typo beside it is still reported', () => {
  expect(messageIds(list("notifyPropertyChange(this, 'szie'); notifyPropertyChange(this, '[]');"))).toEqual([
    'misspelt',
  ]);
});
