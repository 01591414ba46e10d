import type ts from 'typescript';
import type { Declaration, Field } from '../../model/members.js';
import { isComponentFile, type Source } from '../../model/source.js';
import { compilerNode, compilerOf, type Compiler } from '../../types/compiler.js';
import { fileAllowsReadonly, fileAllowsReadonlyType, hasExports } from './in-file.js';
import { programAllowsReadonlyType } from './program-flows.js';
import { programAllowsReadonly } from './program-writes.js';
import type { Verdict } from './verdict.js';

export type { Verdict } from './verdict.js';

/** Whether `readonly` can go on a field. `safe` means that every use was seen, or that `unsafeFixes` waives that. */
export function judgeReadonly(field: Field): Verdict {
  const { source } = field.member.owner;
  return judge(field, programAllowsReadonly, () => fileAllowsReadonly(field), !hasExports(source));
}

/** Whether a member's collection type can become its readonly view. */
export function judgeReadonlyType(declaration: Declaration): Verdict {
  // One file never proves this, because the owner can flow into an imported type.
  return judge(declaration, programAllowsReadonlyType, () => fileAllowsReadonlyType(declaration.member), false);
}

type ProgramCheck = (compiler: Compiler, declaration: ts.NamedDeclaration, name: string) => Verdict;

function judge(
  { member, node }: Declaration,
  inProgram: ProgramCheck,
  inFile: () => Verdict,
  isFileEnough: boolean,
): Verdict {
  const { source } = member.owner;
  const compiler = wholeProgramOf(source);
  const target = compiler && (compilerNode(source, node) as ts.NamedDeclaration | undefined);
  const verdict = compiler && target ? inProgram(compiler, target, member.name) : inFile();
  if (verdict !== 'safe' || source.settings.unsafeFixes) return verdict;
  // The uses of a symbol or a number are not indexed.
  const seesEveryUse =
    compiler && target
      ? !(emitsDeclarations(compiler) && hasExports(source)) && !isMerged(compiler, target)
      : isFileEnough;
  return seesEveryUse && !isComponentFile(source.filename) && !/^[[\d]/.test(member.name) ? 'safe' : 'doubtful';
}

/** The program, unless it is the one-file stand-in that the parser makes for a later pass of `--fix`. */
function wholeProgramOf(source: Source): Compiler | undefined {
  const compiler = compilerOf(source);
  return compiler?.program.getCompilerOptions().noResolve ? undefined : compiler;
}

function emitsDeclarations({ program }: Compiler): boolean {
  const { declaration, composite } = program.getCompilerOptions();
  return declaration === true || composite === true;
}

/** Declarations that merge must agree in their modifiers and types. */
function isMerged({ ts, checker }: Compiler, { name }: ts.NamedDeclaration): boolean {
  const declarations = (name && checker.getSymbolAtLocation(name)?.declarations) ?? [];
  return declarations.filter((each) => !ts.isSetAccessorDeclaration(each)).length > 1;
}

/** Whether the parser took its tree from a program that holds an older text of the file. */
export function isProgramStale(source: Source): boolean {
  const file = compilerNode(source, source.code.ast)?.getSourceFile();
  return (
    file !== undefined &&
    !isComponentFile(source.filename) &&
    file.text.replace(/^\uFEFF/, '').replace(/^#!/, '//') !== source.code.text.replace(/^#!/, '//')
  );
}
