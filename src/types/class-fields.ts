import { memo } from '../memo.js';
import { isTypeScript, type Source } from '../model/source.js';
import { refresh } from '../project/files.js';
import { definesClassFields, targetsEs5 } from '../project/tsconfig.js';
import { compilerOf } from './compiler.js';

/** Whether a file's class fields are defined, as in JavaScript, or compiled to assignments. */
export function definesFields(source: Source): boolean | undefined {
  return isTypeScript(source) ? (fromProgram(source) ?? fromTsconfig(source)) : true;
}

const fromProgram = memo((source: Source): boolean | undefined => {
  const compiler = compilerOf(source);
  if (!compiler) return undefined;
  const { useDefineForClassFields, target } = compiler.program.getCompilerOptions();
  return useDefineForClassFields ?? (target === undefined ? undefined : target >= compiler.ts.ScriptTarget.ES2022);
});

/** Not remembered, because another file's source outlives a change to the tsconfig. */
function fromTsconfig({ file }: Source): boolean | undefined {
  if (!file) return undefined;
  refresh();
  return definesClassFields(file.path);
}

/** Whether `#name` compiles in a file. */
export function allowsPrivateNames(source: Source): boolean {
  return !isTypeScript(source) || !source.file || !targetsEs5(source.file.path);
}
