// Compiles a project in memory, and compares two compilations of it.
import path from 'node:path';
import ts from 'typescript';
import { createProgram } from '../corpus/programs.js';

export function compile(tsconfig, dir) {
  const program = createProgram(tsconfig, dir);
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, code, messageText }) => {
    const text = ts.flattenDiagnosticMessageText(messageText, ' ');
    // With a bad option the compiler checks nothing, and no fix could be caught.
    if (!file) throw new Error(`${dir}: ${text}`);
    const { line } = file.getLineAndCharacterOfPosition(start);
    return { key: `${path.relative(dir, file.fileName)}:${line + 1} TS${code}`, text };
  });
  const output = new Map();
  program.emit(undefined, (file, text) => output.set(path.relative(dir, file), text));
  if (output.size === 0) throw new Error(`${dir}: the compiler emitted nothing.`);
  return { errors, output };
}

/** Fixes keep lines but move columns and rename types, so an error is the same if its file, line and code are. */
export function differences(before, after) {
  const known = new Map();
  for (const { key } of before.errors) known.set(key, (known.get(key) ?? 0) + 1);
  const newErrors = [];
  for (const { key, text } of after.errors) {
    if (known.get(key) > 0) known.set(key, known.get(key) - 1);
    else newErrors.push(`${key}: ${text}`);
  }
  const files = new Set([...before.output.keys(), ...after.output.keys()]);
  return { newErrors, changedOutput: [...files].filter((file) => before.output.get(file) !== after.output.get(file)) };
}
