// The scope analysis of other files, against typescript-eslint's on the same tree.
import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { expect, it } from 'vitest';
import { parse } from '../../src/project/parse.js';
import { nodeAt } from '../../src/project/tree.js';

const TRICKY = `
import a, { b as c, type T } from 'x';
import * as ns from 'y';
export { c as d };
export { a } from 'z';
var hoisted = 1;
let [first, , { deep = hoisted, ...rest }] = ns.list;
function outer(p, { q = p }, ...more) {
  if (p) { var hoisted = q; let first = 2; first++; }
  for (const first of more) rest[first] = { first, p: q };
  for (var key in p) ({ key, a: deep } = key);
  switch (first) { case 1: let first = hoisted; }
  try { p ||= key; } catch ({ q }) { return q; }
  p: for (;;) break p;
  return function outer() { return outer; };
}
namespace Space { export const first = 1; export function f<T>(x: T) { return (deep as any) = first + x; } }
const Made = class Inner { first = first; [deep]() { return Inner; } static { var first; first = Made; } };
`;

const ROOT = path.resolve(import.meta.dirname, '../..');
const SAMPLES = [
  ['tricky.ts', TRICKY],
  ...['src/flow/values.ts', 'src/flow/effects.ts', 'node_modules/ignore/index.js'].map((file) => [
    file,
    fs.readFileSync(path.join(ROOT, file), 'utf8'),
  ]),
];

function describeVariable({ defs, references, scope }, offset) {
  const at = (node) => node.range[0] - offset;
  const uses = references.map((each) => `${at(each.identifier)} ${each.isWrite()} ${each.isRead()} ${!!each.init}`);
  const { block } = scope.variableScope;
  return {
    defs: defs.map(({ type, name, node }) => `${type} ${at(name)} ${node.type}`),
    uses: [...new Set(uses)].sort(),
    home: 'params' in block ? block.range[1] - offset : 'outside functions',
  };
}

it.each(SAMPLES)('finds the same definitions and references in %s', (file, text) => {
  const { ast, scopeManager } = parser.parseForESLint(text, { range: true, sourceType: 'module', filePath: file });
  const ours = parse(file, text);
  // typescript-eslint gives a class a second variable inside its body.
  const variables = scopeManager.scopes
    .flatMap((scope) => scope.variables)
    .filter(({ defs: [def] }) => def && def.node.type !== 'ClassDeclaration');
  expect(ast.body.length).toBe(ours.ast.body.length);
  expect(variables.length).toBeGreaterThan(25);
  for (const variable of variables) {
    let scope = ours.getScope(nodeAt(ours.ast, variable.identifiers[0].range[0] + ours.offset, ours.visitorKeys));
    while (!scope.set.has(variable.name)) scope = scope.upper;
    const { home, ...expected } = describeVariable(variable, 0);
    const found = describeVariable(scope.set.get(variable.name), ours.offset);
    expect(found, variable.name).toMatchObject(
      /^(TS|FunctionExpression)/.test(variable.defs[0].node.type) && variable.defs[0].type !== 'Parameter'
        ? expected
        : { ...expected, home },
    );
  }
});
