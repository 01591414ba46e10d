// Compiles a project in memory, and compares two compilations of it.
import path from 'node:path';
import ts from 'typescript';
import { createProgram } from '../corpus/programs.js';

export function errorsOf(program, dir) {
  return ts.getPreEmitDiagnostics(program).map(({ file, start, code, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, ' ');
    // With a bad option the compiler checks nothing, and no fix could be caught.
    if (!file) throw new Error(`${dir}: ${message}`);
    const [name, { line }] = [path.relative(dir, file.fileName), file.getLineAndCharacterOfPosition(start)];
    return { file: name, line, code, text: `${name}:${line + 1} TS${code}: ${message}` };
  });
}

export function compile(tsconfig, dir) {
  const program = createProgram(tsconfig, dir);
  const errors = errorsOf(program, dir);
  const output = new Map();
  program.emit(undefined, (file, text) => output.set(path.relative(dir, file), text));
  if (output.size === 0) throw new Error(`${dir}: the compiler emitted nothing.`);
  return { errors, output };
}

/** Edits move columns and rename types, so an error is the same if its file and code are, and by default its line. */
export function newErrorsOf(before, after, { keepsLines = true } = {}) {
  const keyOf = ({ file, line, code }) => `${file} ${code} ${keepsLines ? line : ''}`;
  const known = new Map();
  for (const key of before.map(keyOf)) known.set(key, (known.get(key) ?? 0) + 1);
  return after.filter((error) => {
    const left = known.get(keyOf(error)) ?? 0;
    known.set(keyOf(error), left - 1);
    return left <= 0;
  });
}

export function differences(before, after) {
  const files = new Set([...before.output.keys(), ...after.output.keys()]);
  return {
    newErrors: newErrorsOf(before.errors, after.errors).map(({ text }) => text),
    changedOutput: [...files].filter((file) => before.output.get(file) !== after.output.get(file)),
  };
}
