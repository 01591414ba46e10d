// Which files may have other types after some files have changed.
import type ts from 'typescript';
import { append, memo } from '../../memo.js';
import type { Compiler } from '../../types/compiler.js';

/** Installed packages import nothing from the project. */
export function isProjectFile({ program }: Compiler, file: ts.SourceFile): boolean {
  return !file.fileName.includes('/node_modules/') && !program.isSourceFileDefaultLibrary(file);
}

const augments = memo(({ text }: ts.SourceFile) =>
  /\bdeclare\s+(global\b|module\s*['"])|\bas\s+namespace\b/.test(text),
);

/** Whether a file's declarations can be used without importing it. */
export function isAmbient(compiler: Compiler, file: ts.SourceFile): boolean {
  return !isProjectFile(compiler, file) || !compiler.ts.isExternalModule(file) || augments(file);
}

/** The files that a file imports, in any way. `undefined` if this TypeScript does not list them. */
export function importsOf({ checker }: Compiler, file: ts.SourceFile): string[] | undefined {
  return (file as { imports?: readonly ts.StringLiteralLike[] }).imports
    ?.filter(({ pos }) => pos >= 0)
    .flatMap((specifier) => checker.getSymbolAtLocation(specifier)?.declarations ?? [])
    .map((module) => module.getSourceFile().fileName);
}

/** The changed files and all that import them, at any distance. `undefined` if that may be any file. */
export function dependentsOf(
  compiler: Compiler,
  changed: readonly ts.SourceFile[],
  imports: (file: ts.SourceFile) => readonly string[] | undefined,
): Set<ts.SourceFile> | undefined {
  const importers = new Map<string, ts.SourceFile[]>();
  for (const file of compiler.program.getSourceFiles().filter((each) => isProjectFile(compiler, each))) {
    const names = imports(file);
    if (!names) return undefined;
    for (const name of names) append(importers, name, file);
  }
  const dependents = new Set(changed);
  for (const file of dependents) {
    if (isAmbient(compiler, file)) return undefined;
    for (const importer of importers.get(file.fileName) ?? []) dependents.add(importer);
  }
  return dependents;
}
