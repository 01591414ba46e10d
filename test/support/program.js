// TypeScript programs over texts in memory.
import path from 'node:path';
import tsParser from '@typescript-eslint/parser';
import ts from 'typescript';
import { ROOT } from './folders.js';

export { ROOT };

/** The absolute path of a project file, spelt as TypeScript spells it. */
export const pathOf = (name, root = ROOT) => path.resolve(root, name).replaceAll(path.sep, '/');

// The DOM's declarations are large, so a test that needs them asks for them through `lib`.
const DEFAULTS = {
  strict: true,
  target: 'esnext',
  lib: ['es2023', 'esnext.disposable'],
  module: 'preserve',
  moduleDetection: 'force',
  types: [],
};

const parsed = new Map();
const latest = new Map();

/** A file is parsed once for each text and set of options, as in an editor. Lib files are parsed once in all. */
function sourceFileOf(key, name, read, languageVersion) {
  if (!parsed.has(key)) parsed.set(key, ts.createSourceFile(name, read(), languageVersion, true));
  return parsed.get(key);
}

/** Makes a program of `{ 'name.ts': text }`. The options are those of a tsconfig.json. */
export function createProgram(files, compilerOptions, root = ROOT) {
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...DEFAULTS, ...compilerOptions }, root);
  if (errors.length > 0) throw new Error(errors[0].messageText);
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name, root), text]));
  const host = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => root,
    directoryExists: undefined,
    fileExists: (name) => texts.has(name),
    readFile: (name) => texts.get(name),
    getSourceFile: (name, version) =>
      texts.has(name)
        ? sourceFileOf(JSON.stringify([name, texts.get(name), compilerOptions]), name, () => texts.get(name), version)
        : sourceFileOf(name, name, () => ts.sys.readFile(name), {
            ...version,
            jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
          }),
  };
  // An earlier program of the same layout saves looking for the lib files again.
  const layout = JSON.stringify([[...texts.keys()], compilerOptions]);
  const sources = [...texts.keys()].filter((name) => /\.[cm]?[jt]sx?$/.test(name));
  latest.set(layout, ts.createProgram(sources, options, host, latest.get(layout)));
  return latest.get(layout);
}

/** typescript-eslint's parser, with a program that holds these files and always the newest text of the linted one. */
export function typedParser(files, compilerOptions, root = ROOT) {
  return {
    meta: { name: 'typed-test-parser' },
    parseForESLint(text, options) {
      const name = path.relative(root, options.filePath).replaceAll(path.sep, '/');
      const program = createProgram({ ...files, [name]: text }, compilerOptions, root);
      return tsParser.parseForESLint(text, { ...options, programs: [program] });
    },
  };
}

/** What the compiler makes of these files: its errors, and the JavaScript without comments. */
export function compile(files, compilerOptions) {
  const program = createProgram(files, { ...compilerOptions, removeComments: true, outDir: 'out' });
  const errors = [];
  const output = {};
  for (const name of Object.keys(files)) {
    const file = program.getSourceFile(pathOf(name));
    if (!file) continue;
    for (const { code, messageText } of [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
      errors.push({ name, code, text: ts.flattenDiagnosticMessageText(messageText, ' ') });
    program.emit(file, (target, text) => {
      if (/\.[cm]?jsx?$/.test(target)) output[name] = text;
    });
  }
  return { errors, output };
}

/** The errors of one compilation that an earlier one did not have. */
export function addedErrors(before, after) {
  const old = [...before.errors];
  return after.errors.filter(({ name, code }) => {
    const index = old.findIndex((error) => error.name === name && error.code === code);
    return index < 0 || !old.splice(index, 1);
  });
}
