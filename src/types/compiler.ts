import { createRequire } from 'node:module';
import path from 'node:path';
import type ts from 'typescript';
import type { Node } from '../model/ast.js';
import { memo } from '../memo.js';
import type { Source } from '../model/source.js';

/** A program with its checker, and the TypeScript that made it. */
export interface Compiler {
  readonly ts: typeof ts;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
}

const compilerFor = memo((program: ts.Program): Compiler => ({
  ts: loadTypeScript(program),
  program,
  checker: program.getTypeChecker(),
}));

export function compilerOf({ services }: Source): Compiler | undefined {
  return services && compilerFor(services.program);
}

export function compilerNode({ services }: Source, node: Node): ts.Node | undefined {
  return services?.esTreeNodeToTSNodeMap.get(node);
}

/**
 * A project may hold several versions of TypeScript, whose enums differ. The one that made the program lies beside the
 * program's own lib files.
 */
function loadTypeScript(program: ts.Program): typeof ts {
  const files = program.getSourceFiles();
  const lib = files.find(
    (file) => /[/\\]lib\.[\w.]*d\.ts$/.test(file.fileName) && program.isSourceFileDefaultLibrary(file),
  );
  const require = createRequire(import.meta.url);
  for (const id of [...(lib ? [path.resolve(lib.fileName, '../typescript.js')] : []), 'typescript']) {
    try {
      const candidate = require(id) as Partial<typeof ts>;
      if (candidate.SyntaxKind && candidate.SyntaxKind.SourceFile === files[0]?.kind) return candidate as typeof ts;
    } catch {
      // Try the next place.
    }
  }
  throw new Error(
    "settings['property-design'].typeAware needs the `typescript` package that the parser uses, and could not load it.",
  );
}
