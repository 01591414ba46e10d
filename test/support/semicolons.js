import { createRequire } from 'node:module';

const ts = createRequire(import.meta.url)('typescript');

/** The same program with a line for each statement, and a semicolon only at the start of a line that needs one. */
export function withoutSemicolons(code, filename) {
  const ends = new Set();
  const starts = new Set();
  const visit = (node) => {
    if (ts.isBlock(node) || ts.isClassLike(node)) starts.add((node.statements ?? node.members).pos - 1);
    const isEnded = ts.isStatement(node) || ts.isClassElement(node);
    if (ts.isEmptyStatement(node)) ends.delete(node.end - 1);
    else if (isEnded && code[node.end - 1] === ';') ends.add(node.end - 1);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(filename, code, ts.ScriptTarget.Latest));
  return code.replace(/;((?:\s|\/\/.*|\/\*[^]*?\*\/)*)(?=([^]?))|\{ (?=[\w#])/g, (text, gap, next, offset) => {
    if (text[0] === '{') return starts.has(offset) ? '{\n' : text;
    if (!ends.has(offset)) return text;
    return (gap.includes('\n') ? gap : `${gap}\n`) + (/[([`+\-/*<]/.test(next) ? ';' : '');
  });
}

/** A program's tree as text, without its layout and semicolons. Throws if it does not parse. */
export function treeOf(code, filename) {
  const file = ts.createSourceFile(filename, code, ts.ScriptTarget.Latest);
  if (file.parseDiagnostics.length > 0) throw new Error(`This does not parse:\n${code.replaceAll('\r', '\n')}`);
  const print = (node) => {
    if (ts.isEmptyStatement(node) || ts.isSemicolonClassElement(node)) return '';
    let children = '';
    ts.forEachChild(node, (child) => void (children += print(child)));
    return `${node.kind}(${children || (node.text ?? '')})`;
  };
  return print(file);
}
