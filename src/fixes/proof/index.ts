import type ts from 'typescript';
import type { Declaration, Field } from '../../model/members.js';
import { isComponentFile, type Source } from '../../model/source.js';
import { compilerNode, compilerOf, type Compiler } from '../../types/compiler.js';
import { fileAllowsReadonly, fileAllowsReadonlyType, hasExports, isNarrowedInFile } from './in-file.js';
import { hasOnlyWorkspaceUsers, isUsedElsewhere, mayOccurElsewhere } from './in-workspace.js';
import { programAllowsReadonlyType } from './program-flows.js';
import { programIndexOf } from './program-index.js';
import { programAllowsReadonly } from './program-writes.js';
import { doubtIf, type Verdict } from './verdict.js';

export type { Verdict } from './verdict.js';

/** How one kind of edit is proved. */
interface Proof {
  readonly inProgram: (compiler: Compiler, declaration: ts.NamedDeclaration, name: string) => Verdict;
  readonly inFile: () => Verdict;
  readonly isFileEnough: boolean;
  /** The use, in a template or another script, that the edit may break. */
  readonly brokenUse: 'written' | 'handedOn';
}

/** Whether `readonly` can go on a field. `safe` means that every use was seen, or that `unsafeFixes` waives that. */
export function judgeReadonly(field: Field): Verdict {
  if (isNarrowedInFile(field.member)) return 'wrong';
  return judge(field, {
    inProgram: programAllowsReadonly,
    inFile: () => fileAllowsReadonly(field),
    isFileEnough: !hasExports(field.member.owner.source),
    brokenUse: 'written',
  });
}

/** Whether a member's collection type can become its readonly view. */
export function judgeReadonlyType(declaration: Declaration): Verdict {
  return judge(declaration, {
    inProgram: programAllowsReadonlyType,
    inFile: () => fileAllowsReadonlyType(declaration.member),
    // The owner can flow into an imported type.
    isFileEnough: false,
    brokenUse: 'handedOn',
  });
}

function judge({ member, node }: Declaration, proof: Proof): Verdict {
  const { source } = member.owner;
  const compiler = wholeProgramOf(source);
  const target = compiler && (compilerNode(source, node) as ts.NamedDeclaration | undefined);
  if (compiler && target) programIndexOf(compiler).watch(target.getSourceFile());
  const verdict = compiler && target ? proof.inProgram(compiler, target, member.name) : proof.inFile();
  if (verdict !== 'safe') return verdict;
  const isUsed = (): boolean | undefined => isUsedElsewhere(member, proof.brokenUse, compiler);
  if (source.settings.unsafeFixes) return doubtIf(isUsed());

  // The uses of a symbol or a number are not indexed.
  if (isComponentFile(source.filename) || /^[[\d]/.test(member.name)) return 'doubtful';
  const seesEveryUse =
    compiler && target ? !isPublished(compiler, source) && !isMerged(compiler, target) : proof.isFileEnough;
  return doubtIf(!seesEveryUse || isUsed() !== false);
}

/** Whether a listener in another file could be waiting for a name. */
export function mayBeAwaited(source: Source, name: string): boolean {
  return mayOccurElsewhere(source, name, wholeProgramOf(source));
}

/** The program, unless it is the one-file stand-in that the parser makes for a later pass of `--fix`. */
function wholeProgramOf(source: Source): Compiler | undefined {
  const compiler = compilerOf(source);
  return compiler?.program.getCompilerOptions().noResolve ? undefined : compiler;
}

/** Whether the file's declarations may have users outside the workspace. */
function isPublished({ program }: Compiler, source: Source): boolean {
  const { declaration, composite } = program.getCompilerOptions();
  return (declaration === true || composite === true) && hasExports(source) && !hasOnlyWorkspaceUsers(source);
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
