// The same code, written another way, gets the same rule and message id. Each rewriting is tried on a seeded sample of
// a rule's invalid examples. REWRITE_SAMPLE=Infinity takes them all, and REWRITE_SEED takes other ones.
import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { lint, parse } from './lint.js';
import { REWRITINGS, rewritingsOf } from './rewritings.js';

const SAMPLE = Number(process.env.REWRITE_SAMPLE ?? 6);
const SEED = process.env.REWRITE_SEED ?? '1';

/** An example keeps its rank when others are added. */
const rankOf = (...parts) =>
  createHash('sha1')
    .update([SEED, ...parts].join())
    .digest()
    .readUInt32BE();

/** @param {{ name: string, code: string, ids: string[], setup: import('./lint.js').Setup }[]} examples */
export function testRewritings(rule, examples) {
  const parsed = new Map();
  const rewrite = (example, way) => {
    if (!parsed.has(example)) parsed.set(example, rewritingsOf(parse(example.code, example.setup)));
    return parsed.get(example)(way);
  };

  describe(`${rule}: the same reports`, () => {
    it.each(Object.keys(REWRITINGS))('%s', (way) => {
      const ranked = examples.map((example) => [rankOf(example.name), example]).sort(([a], [b]) => a - b);
      let tried = 0;
      for (const [, example] of ranked) {
        const code = tried < SAMPLE && rewrite(example, way);
        if (!code) continue;
        tried++;
        const ids = lint(code, example.setup).map(({ messageId }) => messageId);
        // Code that is moved or repeated may draw one report in place of two, or two in place of one.
        expect.soft(new Set(ids), `${example.name}\n${code}`).toEqual(new Set(example.ids));
      }
    });
  });
}
