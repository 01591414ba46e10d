// TypeScript programs over texts in memory.
import { createRequire } from 'node:module';
import path from 'node:path';
import tsParser from '@typescript-eslint/parser';
import { ROOT } from './folders.js';
import { recent } from './recent.js';

export { ROOT };

// An `import` would have Node scan all nine megabytes for their exports.
const ts = createRequire(import.meta.url)('typescript');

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

const libFiles = new Map();
const recentFile = recent(200);
const recentCompilation = recent(50);
const setups = new Map();

/** Lib files are parsed once in all, without their comments. */
function libFileOf(name, version) {
  if (!libFiles.has(name)) {
    const options = { ...version, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    libFiles.set(name, ts.createSourceFile(name, ts.sys.readFile(name), options, true));
  }
  return libFiles.get(name);
}

/** What programs with the same options share. The latest of them saves the next from looking for its lib files. */
function setupOf(compilerOptions = {}, root) {
  // Options such as `paths` and `outDir` are relative to the root.
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...DEFAULTS, ...compilerOptions }, root);
  if (errors.length > 0) throw new Error(errors[0].messageText);
  const key = JSON.stringify(options);
  if (!setups.has(key)) setups.set(key, { key, options, host: ts.createCompilerHost(options), latest: undefined });
  return setups.get(key);
}

/** Makes a program of `{ 'name.ts': text }`. The options are those of a tsconfig.json. */
export function createProgram(files, compilerOptions, root = ROOT) {
  const setup = setupOf(compilerOptions, root);
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name, root), text]));
  // A file that did not change is not parsed again, as in an editor.
  const ownFileOf = (name, version) =>
    recentFile([name, texts.get(name), setup.key], () => ts.createSourceFile(name, texts.get(name), version, true));
  const host = {
    ...setup.host,
    getCurrentDirectory: () => root,
    directoryExists: undefined,
    fileExists: (name) => texts.has(name),
    readFile: (name) => texts.get(name),
    getSourceFile: (name, version) => (texts.has(name) ? ownFileOf : libFileOf)(name, version),
  };
  const sources = [...texts.keys()].filter((name) => /\.[cm]?[jt]sx?$/.test(name));
  // A program of other files may have resolved an import differently.
  const layout = [...texts.keys()].join();
  const program = ts.createProgram(sources, setup.options, host, setup.layout === layout ? setup.latest : undefined);
  Object.assign(setup, { layout, latest: program });
  return program;
}

const recentProgram = recent(4);
let parsers = 0;

/** typescript-eslint's parser, with a program that holds these files and always the newest text of the linted one. */
export function typedParser(files, compilerOptions, root = ROOT) {
  const id = parsers++;
  return {
    meta: { name: 'typed-test-parser' },
    parseForESLint(text, options) {
      const name = path.relative(root, options.filePath).replaceAll(path.sep, '/');
      // RuleTester parses the output of an edit more than once.
      const program = recentProgram([id, name, text], () =>
        createProgram({ ...files, [name]: text }, compilerOptions, root),
      );
      return tsParser.parseForESLint(text, { ...options, programs: [program] });
    },
  };
}

/** What the compiler makes of these files: its errors, and the JavaScript without comments. */
export function compile(files, compilerOptions) {
  return recentCompilation([files, compilerOptions], () => compileAfresh(files, compilerOptions));
}

function compileAfresh(files, compilerOptions) {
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
