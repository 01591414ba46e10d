// `--fix` leaves a class alone if a package's entry points reach it.
import { expect, it } from 'vitest';
import { reportOn } from './support.js';

const isFixed = (manifest, files) =>
  !!reportOn({ 'package.json': JSON.stringify({ name: 'doors', ...manifest }), ...files }).fix;
const MAIN = { main: './dist/index.js' };
const entry = (code) => ({ 'index.ts': `import { Door } from './door';\n${code}` });

it.each([
  'export default Door;',
  'export = { Door };',
  "export * as parts from './door';",
  "export type { Door as Gate } from './door';",
  'export class Gate extends Door {}',
  'export const make = async () => [new Door()];',
  'export function make() { const all = []; all.push(new Door()); return all; }',
  'export function make() { const all = new Map(); all.set(1, new Door()); return all; }',
  'export function* make() { yield new Door(); }',
  'export const make = () => [1].map(() => new Door());',
  'export const make = () => Promise.resolve().then(() => new Door());',
  'export const kit = Object.freeze({ door: new Door() });',
  'export const kit = Object.assign(() => 1, { Door });',
  'export function kit() {} kit.Door = Door;',
  'export const load = () => import("./door");',
  'export class House { get door() { return new Door(); } }',
  'export class House { protected doors = new Map<string, Door>(); }',
  'export class House { door; constructor() { this.door = new Door(); } }',
  'export class House { #door = new Door(); open() { return this.#door; } }',
  'export class House { each(visit: (door: Door) => void) {} }',
  'export class House { *[Symbol.iterator](): Iterator<Door> {} }',
  'export class House extends Array<Door> {}',
  'class Cell<T> { it!: T } export class House extends Cell<Door> {}',
  'export interface Doors { [name: string]: Door; size: any }',
  'export interface Maker { (): Door }',
  'export type Maker = new () => Door;',
  'export function isDoor(it: unknown): it is Door { return true; }',
  'export namespace Parts { export const door = new Door(); }',
  'declare global { interface Window { door: Door } } export {};',
])('is published by %s', (code) => {
  expect(isFixed(MAIN, entry(code))).toBe(false);
});

it.each([
  'class House {} House.Door = Door; module.exports = House;',
  'function House() {} House.prototype.open = () => new Door(); module.exports = House;',
  'exports.House = class { constructor() { this.doors = []; } add() { this.doors.push(new Door()); } };',
  'exports.House = class { /** @returns {Map<string, Door>} */ doors() { return find(); } };',
])('is published in CommonJS by %s', (code) => {
  expect(isFixed(MAIN, { 'index.js': `const { Door } = require('./door');\n${code}` })).toBe(false);
});

it.each([
  'export const area = (): number => new Door().area();',
  'export const area = () => new Door().area();',
  'export const width = new Door().width;',
  'export class House { private door = new Door(); area() { return this.door.area(); } }',
  'export class House { #doors: Door[] = []; get size() { return this.#doors.length; } }',
  'export function log() { console.log(new Door()); }',
])('is not published by %s', (code) => {
  expect(isFixed(MAIN, entry(code))).toBe(true);
});

it.each([
  { exports: { '.': './dist/index.js', './door': { import: './dist/esm/door.mjs' } } },
  { exports: { '.': './dist/index.js', './*': './dist/*.js' } },
  { exports: ['./dist/door.js'] },
  { main: 'index.js', browser: 'door.js' },
  { main: 'index.js', types: 'types/door.d.ts' },
  { main: 'index.js', publishConfig: { main: 'dist/door.js' } },
  { main: 'dist/everything.js' },
  {},
])('is published under %j', (manifest) => {
  expect(isFixed(manifest, { 'index.ts': 'export const version = 1;' })).toBe(false);
});
