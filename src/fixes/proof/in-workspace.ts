// The uses that neither the file nor the compiler's program shows: templates, and scripts outside the program.
import path from 'node:path';
import type ts from 'typescript';
import { memo } from '../../memo.js';
import type { Member } from '../../model/members.js';
import type { Source } from '../../model/source.js';
import {
  ANY_KEY,
  inlineUsesIn,
  realPathOf,
  surroundingsOf,
  type Selection,
  type Uses,
} from '../../project/workspace/index.js';
import type { Compiler } from '../../types/compiler.js';
import { hasExports } from './in-file.js';
import { programIndexOf } from './program-index.js';

/** Whether there is a use. `undefined` if none was found, and the workspace could not be read in full. */
type Finding = boolean | undefined;

const surroundings = memo(({ filename, code }: Source) => surroundingsOf(filename, code.text));
const ownTemplates = memo(({ code }: Source) => inlineUsesIn(code.text));

/** Whether a template or a script out of the compiler's sight may write a member, or hand its value on. */
export function isUsedElsewhere(member: Member, use: 'written' | 'handedOn', compiler: Compiler | undefined): Finding {
  const { owner, name } = member;
  const { source } = owner;
  const has = (kind: keyof Uses, text: string): Finding =>
    ownTemplates(source)[kind].has(text) ||
    (compiler && programTemplates(compiler).some((uses) => uses[kind].has(text))) ||
    workspaceHas(source, compiler, kind, text);
  // As in `[(ngModel)]="settings[key]"`, with `keys = ['sound', 'music'] as const` in the component.
  const isKeyed = (): Finding => has('written', ANY_KEY) || has('written', `${owner.name ?? ''}${ANY_KEY}`);
  const isListedKey = (): boolean =>
    compiler ? isListedIn(compiler, name) : ["'", '"'].some((quote) => source.code.text.includes(quote + name + quote));
  return (
    (owner.name !== undefined && has('opened', owner.name)) ||
    (use === 'written' && isKeyed() && isListedKey()) ||
    has(use, name)
  );
}

function isListedIn(compiler: Compiler, name: string): boolean {
  const index = programIndexOf(compiler);
  return index.named('typeMentions', name).size > 0 || index.named('listedStrings', name).size > 0;
}

const templatesOf = memo((file: ts.SourceFile) => inlineUsesIn(file.text));

/** The program has the text that the editor shows, which may not be saved yet. */
const programTemplates = memo(({ program }: Compiler): Uses[] => {
  const all = program.getSourceFiles().flatMap((file) => (file.isDeclarationFile ? [] : templatesOf(file)));
  return all.filter(({ written, handedOn }) => written.size + handedOn.size > 0);
});

function workspaceHas(source: Source, compiler: Compiler | undefined, use: keyof Uses, name: string): Finding {
  const place = surroundings(source);
  if (typeof place === 'string') return place === 'none' ? false : undefined;
  if (compiler && place.path === source.filename) return place.workspace.has(use, name, outsideOf(compiler));
  if (compiler) return place.workspace.has(use, name, outsideOfLinked(compiler));
  // No other script can name the class of a module that exports nothing.
  if (!hasExports(source) && isModule(source)) return place.workspace.has(use, name, isTemplate);
  return place.workspace.has(use, name, otherFiles(source));
}

function isModule({ code }: Source): boolean {
  return code.ast.body.some(({ type }) => /^(Import|Export|TSImportEquals)/.test(type));
}

const isTemplate: Selection = ({ kind }) => kind !== 'script';

const otherFiles = memo((source: Source): Selection => {
  const place = surroundings(source);
  return (file) => typeof place === 'string' || file.path !== place.path;
});

const pathOf = memo(({ fileName }: ts.SourceFile) => path.resolve(fileName));

/** Of a component, the program holds the script at most. What lies in `outDir` is the program's own output. */
function selectOutside({ program }: Compiler, spell: (file: string) => string): Selection {
  const files = new Set(program.getSourceFiles().map((file) => spell(pathOf(file))));
  const { outDir } = program.getCompilerOptions();
  const output = outDir === undefined ? undefined : spell(path.resolve(outDir)) + path.sep;
  const isApart =
    output !== undefined && !program.getRootFileNames().some((file) => spell(path.resolve(file)).startsWith(output));
  return (file) => file.kind !== 'script' || !(files.has(file.path) || (isApart && file.path.startsWith(output)));
}

const outsideOf = memo((compiler: Compiler) => selectOutside(compiler, (file) => file));

/** For a project that was opened through a symbolic link. */
const outsideOfLinked = memo((compiler: Compiler) => {
  const folders = new Map<string, string>();
  return selectOutside(compiler, (file) => {
    const { dir, base } = path.parse(file);
    if (!folders.has(dir)) folders.set(dir, realPathOf(dir));
    return path.join(folders.get(dir) ?? dir, base);
  });
});

/** Whether the file's package is a private member of a monorepo, so that its declarations serve no one else. */
export function hasOnlyWorkspaceUsers(source: Source): boolean {
  const place = surroundings(source);
  return typeof place !== 'string' && place.isPrivateMember;
}

/** Whether another file may hold a word, also as part of a longer name such as `onWordChanged`. */
export function mayOccurElsewhere(source: Source, word: string, compiler: Compiler | undefined): boolean {
  const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const capitalised = word.charAt(0).toUpperCase() + word.slice(1);
  const dashed = word.replace(/\B\p{Lu}/gu, (letter) => `-${letter.toLowerCase()}`);
  const spellings = `(?<!\\p{L})(?:${escape(word)}|${escape(dashed)})|(?<=\\p{Ll})${escape(capitalised)}`;
  const pattern = new RegExp(`(?:${spellings})(?!\\p{Ll})`, 'u');
  const own = compiler?.program.getSourceFile(source.filename);
  const holdsIt = (file: ts.SourceFile): boolean => file !== own && !file.isDeclarationFile && pattern.test(file.text);
  if (compiler?.program.getSourceFiles().some(holdsIt)) return true;
  const place = surroundings(source);
  const found = typeof place === 'string' ? place === 'unknown' : place.workspace.matches(pattern, otherFiles(source));
  return found !== false;
}
