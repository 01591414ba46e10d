import { createRequire } from 'node:module';

const ts = createRequire(import.meta.url)('typescript');

/**
 * Each access that assigns a property, as the checker sees it: its file, the position of the name, and the
 * declarations that the name stands for.
 */
export function checkedWrites(program) {
  const checker = program.getTypeChecker();
  const writes = [];
  const visit = (node) => {
    const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    if (name && (ts.isAssignmentTarget(node) || ts.isDeleteExpression(node.parent))) {
      const type = checker.getTypeAtLocation(node.expression).getNonNullableType();
      const key = name === node.name ? name.text : checker.getTypeAtLocation(name).value;
      const { declarations = [] } = checker.getApparentType(type).getProperty(String(key)) ?? {};
      writes.push({ file: node.getSourceFile().fileName, at: name.getStart(), declarations });
    }
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  return writes;
}
