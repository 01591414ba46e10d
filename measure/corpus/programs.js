// The corpus's TypeScript packages as programs. Most ship no tsconfig, so all get the same one.
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './releases.js';

/** What a package needs on top of the shared options to compile as its authors do. */
const OWN_OPTIONS = {
  '@xterm/xterm': {
    target: 'es2021',
    types: [],
    useUnknownInCatchVariables: false,
    experimentalDecorators: true,
    paths: {
      'browser/*': ['./src/browser/*'],
      'common/*': ['./src/common/*'],
      'vs/nls': ['./src/vs/patches/nls.ts'],
      'vs/*': ['./src/vs/*'],
      '@xterm/xterm': ['./typings/xterm.d.ts'],
    },
  },
  'hls.js': { noImplicitAny: false },
};

const OWN_TYPINGS = { '@xterm/xterm': ['src/vs/typings/vscode-globals-nls.d.ts'] };

/** Each package that is written in TypeScript, with its TypeScript files and a tsconfig that emits no declarations. */
export function typedPackages(packages) {
  return packages.flatMap((pkg) => {
    const files = pkg.files.filter((file) => /\.[cm]?tsx?$/.test(file));
    if (files.length === 0) return [];
    const compilerOptions = {
      target: 'esnext',
      module: 'preserve',
      jsx: 'preserve',
      strict: true,
      skipLibCheck: true,
      types: ['node'],
      typeRoots: [path.join(ROOT, 'node_modules/@types')],
      rootDir: '.',
      outDir: 'emitted',
      ...OWN_OPTIONS[pkg.name],
    };
    return { ...pkg, files, tsconfig: { compilerOptions, files: [...files, ...(OWN_TYPINGS[pkg.name] ?? [])] } };
  });
}

export function createProgram(tsconfig, dir) {
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, dir);
  if (errors.length > 0) throw new Error(`${dir}: ${ts.flattenDiagnosticMessageText(errors[0].messageText, '\n')}`);
  return ts.createProgram(fileNames, options);
}
