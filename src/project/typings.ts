// The words in a dependency's typings. A type can ask for a member only if it spells its name.
import path from 'node:path';
import { MAX_TYPINGS_BYTES } from '../knowledge/limits.js';
import { readText, stampOf } from './disk.js';
import { isDeclarationPath, isDependency, resolve } from './resolve.js';
import { store } from './store.js';

/** Whether an imported package, or one that its typings import, may spell a word. So may one that is not installed. */
export function typingsMaySpell(from: string, specifier: string, word: string): boolean {
  const entry = resolve(from, specifier);
  if (entry === undefined || !isDependency(entry) || !isDeclarationPath(entry)) return true;
  return store.typings.get(`${stampOf(entry)} ${entry}`, () => ({ words: wordsFrom(entry) })).words?.has(word) ?? true;
}

const IMPORTED = /(?:\bfrom\s*|\b(?:import|require)\s*\(?\s*|<reference\s+(path|types)=)["']([^"'\n]+)["']/g;

/** `undefined` if there is too much to read. */
function wordsFrom(entry: string): Set<string> | undefined {
  const words = new Set<string>();
  const files = new Set([entry]);
  let size = 0;
  for (const file of files) {
    // The prose of comments spells most words.
    const text = readText(file)?.replace(/^\s*(\/\*\*|\*).*/gm, (line) => line.split('*/')[1] ?? '');
    if (text === undefined || (size += text.length) > MAX_TYPINGS_BYTES) return undefined;
    for (const [word] of text.matchAll(/[\w$]+/g)) words.add(word);
    for (const [, reference, specifier = ''] of text.matchAll(IMPORTED)) {
      const next = reference === 'path' ? path.resolve(file, '..', specifier) : resolve(file, specifier);
      if (next !== undefined && isDeclarationPath(next)) files.add(next);
    }
  }
  return words;
}
