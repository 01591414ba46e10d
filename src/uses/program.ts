// What the compiler's program adds under `typeAware`: text that is not saved, and a second look at possible uses.
import path from 'node:path';
import type ts from 'typescript';
import { memo, memoOfPair } from '../memo.js';
import { declarationsOf, type Member } from '../model/members.js';
import type { Use } from '../model/records/record.js';
import { isComponentFile, type Source } from '../model/source.js';
import { isDependency } from '../project/resolve.js';
import type { Workspace, WorkspaceFile } from '../project/workspace/index.js';
import { realPathOf } from '../project/workspace/root.js';
import { ancestry } from '../types/checked.js';
import { isOnlyRead } from '../types/checked-reads.js';
import { compilerNode, compilerOf, type Compiler } from '../types/compiler.js';
import type { Relation } from './family.js';

/** The program, unless it is the parser's one-file stand-in, or holds an older text of the linted file. */
export const wholeProgramOf = memo((source: Source): Compiler | undefined => {
  const compiler = compilerOf(source);
  return compiler?.program.getCompilerOptions().noResolve || isProgramStale(source) ? undefined : compiler;
});

/** Whether the parser took its tree from a program that holds an older text of the file. */
export function isProgramStale(source: Source): boolean {
  const file = compilerNode(source, source.code.ast)?.getSourceFile();
  const plain = (text: string): string => text.replace(/^\uFEFF/, '').replace(/^#!/, '//');
  return file !== undefined && !isComponentFile(source.filename) && plain(file.text) !== plain(source.code.text);
}

/** A program that emits no declarations is an application's, unless its manifest says otherwise. */
export function emitsNoDeclarations(source: Source): boolean {
  const options = wholeProgramOf(source)?.program.getCompilerOptions();
  return options !== undefined && !options.declaration && !options.composite;
}

const asScript = memo((file: ts.SourceFile): WorkspaceFile => ({
  path: realPathOf(path.resolve(file.fileName)),
  kind: 'script',
  text: file.text.replace(/^\uFEFF/, ''),
}));

const scriptsOf = memo(({ program }: Compiler): ReadonlyMap<string, ts.SourceFile> => {
  const isOwn = (file: ts.SourceFile): boolean =>
    !file.isDeclarationFile && !isDependency(file.fileName) && /\.[cm]?[jt]sx?$/.test(file.fileName);
  return new Map(
    program
      .getSourceFiles()
      .filter(isOwn)
      .map((file) => [asScript(file).path, file]),
  );
});

const isSameText = memoOfPair((script: ts.SourceFile, file: WorkspaceFile) => asScript(script).text === file.text);

const unsavedIn = memo((compiler: Compiler) =>
  memoOfPair((_version: object, workspace: Workspace): readonly WorkspaceFile[] =>
    [...scriptsOf(compiler)].flatMap(([path, script]) => {
      const saved = workspace.file(path);
      return saved && isSameText(script, saved) ? [] : asScript(script);
    }),
  ),
);

/** The program's files that the workspace lacks, or has in another version. */
export function unsavedFilesOf(source: Source, workspace: Workspace): readonly WorkspaceFile[] {
  const compiler = wholeProgramOf(source);
  return compiler ? unsavedIn(compiler)(workspace.version, workspace) : [];
}

/** The access or the part of a pattern that a use is. */
function nodeOf({ owner }: Member, file: WorkspaceFile, { at, kind, form }: Use): [Compiler, ts.Node] | undefined {
  const compiler =
    form === 'template' || kind === 'mention' || kind === 'pass' ? undefined : wholeProgramOf(owner.source);
  const script = compiler && scriptsOf(compiler).get(file.path);
  if (!compiler || !script || !isSameText(script, file)) return undefined;
  const position = at + script.text.length - file.text.length;
  let node: ts.Node = script;
  for (
    let inner: ts.Node | undefined = node;
    inner;
    inner = node.forEachChild((child) => (child.pos <= position && position < child.end ? child : undefined))
  )
    node = inner;
  return [compiler, node.parent];
}

/** Whether a use reaches a member, by the checker. `undefined` outside the program. */
export function checkedRelation(member: Member, file: WorkspaceFile, use: Use): Relation | undefined {
  const [compiler, access] = nodeOf(member, file, use) ?? [];
  const [declared] = declarationsOf(member);
  const declaration = declared && compilerNode(member.owner.source, declared.node);
  const holder = compilerNode(member.owner.source, member.owner.node);
  if (!compiler || !access || !declaration || !holder) return undefined;
  const { ts, checker } = compiler;
  const isAccess = ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access);
  const object = isAccess ? access.expression : ts.isBindingElement(access) ? access.parent : undefined;
  if (!object) return undefined;

  const apparent = checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType());
  const own = checker.getTypeAtLocation(holder);
  const relations = (apparent.isUnion() ? apparent.types : [apparent]).map((type): Relation => {
    const lineage = ancestry(compiler, type);
    const isBehind = [type, ...lineage].some((each) =>
      each.getProperty(member.name)?.declarations?.includes(declaration as ts.Declaration),
    );
    if (isBehind) return lineage.some(({ symbol }) => symbol === own.getSymbol()) ? 'certain' : 'possible';
    // The class may stand in for another type.
    return !type.getProperty(member.name) || checker.isTypeAssignableTo(own, type) ? 'possible' : 'none';
  });
  return relations.every((each) => each === relations[0]) ? relations[0] : 'possible';
}

/** Whether the checker finds that a read would accept a read-only collection. */
export function isCheckedReading(member: Member, file: WorkspaceFile, use: Use): boolean {
  const [compiler, node] = nodeOf(member, file, use) ?? [];
  return !!compiler && !!node && isOnlyRead(compiler, node);
}
