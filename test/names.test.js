// A name means one thing in all of the source.
import fs from 'node:fs';
import { expect, it } from 'vitest';

const SOURCE = new URL('../src/', import.meta.url);
const EXPORT = /^export (?:declare |abstract |async )*(?:const|let|function\*?|class|interface|type|enum) ([\w$]+)/gm;

it('exports no name from two files', () => {
  const homes = new Map();
  for (const file of fs.readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    for (const [, name] of fs.readFileSync(new URL(file, SOURCE), 'utf8').matchAll(EXPORT))
      homes.set(name, (homes.get(name) ?? new Set()).add(file));
  }
  expect(homes.has('createRule')).toBe(true);
  const repeated = [...homes].filter(([, files]) => files.size > 1);
  expect(repeated.map(([name, files]) => `${name}: ${[...files].join(', ')}`)).toEqual([]);
});
