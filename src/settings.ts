import { inspect } from 'node:util';
import type { Notifier } from './knowledge/notifiers.js';
import { store } from './project/store.js';

export const NAMESPACE = 'property-design';

export interface Settings {
  readonly typeAware: boolean;
  readonly followImports: boolean;
  readonly unsafeFixes: boolean;
  readonly ignorePublished: boolean;
  readonly notifiers: ReadonlyMap<string, Notifier>;
  readonly memoizeDecorators: ReadonlySet<string>;
  readonly ignoreClasses: readonly RegExp[];
}

const ROOT = `settings['${NAMESPACE}']`;
const DEFAULTS = parse({});
const parsed = new WeakMap<object, Settings>();

/** Validates the shared settings, once for each config. */
export function readSettings(all: Readonly<Record<string, unknown>>): Settings {
  const raw = all[NAMESPACE];
  if (raw === undefined) return DEFAULTS;
  if (!isRecord(raw)) fail(ROOT, 'an object', raw);
  let settings = parsed.get(raw);
  if (settings) return settings;
  settings = parse(raw);
  // What is known of other files is kept for each settings object, and some hosts pass an equal one for each file.
  const text = JSON.stringify(raw);
  if (store.settings?.text !== text) store.settings = { text, parsed: settings };
  parsed.set(raw, store.settings.parsed);
  return store.settings.parsed;
}

function parse(raw: Record<string, unknown>): Settings {
  checkKeys(ROOT, raw, [
    'typeAware',
    'followImports',
    'unsafeFixes',
    'ignorePublished',
    'notifiers',
    'memoizeDecorators',
    'ignoreClasses',
  ]);
  return {
    typeAware: flag(`${ROOT}.typeAware`, raw.typeAware),
    followImports: flag(`${ROOT}.followImports`, raw.followImports === undefined || raw.followImports),
    unsafeFixes: flag(`${ROOT}.unsafeFixes`, raw.unsafeFixes),
    ignorePublished: flag(`${ROOT}.ignorePublished`, raw.ignorePublished),
    notifiers: new Map(list(`${ROOT}.notifiers`, raw.notifiers, notifier)),
    memoizeDecorators: new Set(list(`${ROOT}.memoizeDecorators`, raw.memoizeDecorators, name)),
    ignoreClasses: list(`${ROOT}.ignoreClasses`, raw.ignoreClasses, pattern),
  };
}

function notifier(key: string, value: unknown): [string, Notifier] {
  const entry = typeof value === 'string' ? { name: name(key, value) } : value;
  if (!isRecord(entry)) fail(key, 'a name, or an object with "name", "nameIndex" and "timing"', value);
  checkKeys(key, entry, ['name', 'nameIndex', 'timing']);
  const { nameIndex: index = 0, timing = 'after' } = entry;
  if (index !== null && (typeof index !== 'number' || !Number.isInteger(index) || index < 0)) {
    fail(`${key}.nameIndex`, 'an argument position from 0, or null', index);
  }
  if (timing !== 'after' && timing !== 'before' && timing !== 'scope') {
    fail(`${key}.timing`, '"after", "before" or "scope"', timing);
  }
  const where = index === null ? ({ in: 'nothing' } as const) : ({ in: 'argument', index } as const);
  return [name(`${key}.name`, entry.name), { style: 'by-name', timing, name: where }];
}

function flag(key: string, value: unknown = false): boolean {
  return typeof value === 'boolean' ? value : fail(key, 'true or false', value);
}

function name(key: string, value: unknown): string {
  return typeof value === 'string' && value !== '' ? value : fail(key, 'a name', value);
}

function pattern(key: string, value: unknown): RegExp {
  const expected = 'a regular expression in a string, such as "Dto$"';
  if (typeof value !== 'string') fail(key, expected, value);
  try {
    return new RegExp(value);
  } catch {
    fail(key, expected, value);
  }
}

function list<T>(key: string, value: unknown, read: (key: string, item: unknown) => T): T[] {
  if (value === undefined) return [];
  if (!Array.isArray(value)) fail(key, 'an array', value);
  return value.map((item, index) => read(`${key}[${index}]`, item));
}

function checkKeys(key: string, value: object, known: readonly string[]): void {
  const unknown = Object.keys(value).find((each) => !known.includes(each));
  if (unknown !== undefined) {
    throw new Error(`${key} has an unknown key "${unknown}". Expected one of: ${known.join(', ')}.`);
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fail(key: string, expected: string, value: unknown): never {
  throw new Error(`${key} must be ${expected}, but is ${inspect(value, { breakLength: Infinity })}.`);
}
