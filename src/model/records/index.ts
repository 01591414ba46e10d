// Makes the index's record of a file.
import { memo } from '../../memo.js';
import { parse, prefetch } from '../../project/parse.js';
import type { WorkspaceFile } from '../../project/workspace/index.js';
import { kindOf } from '../../project/workspace/kinds.js';
import { readSettings } from '../../settings.js';
import { createSource, type Source } from '../source.js';
import type { FileRecord } from './record.js';
import { Recorder } from './recorder.js';
import { globalsOf, scopeOf } from './scopes.js';
import { Speller } from './speller.js';
import { addTemplate, split } from './templates.js';
import { UNKNOWN, type Term } from './terms.js';

const recorded = new WeakSet<WorkspaceFile>();

/** Says that the records of these files will be asked for, in this order. */
export function expectRecordsOf(files: readonly WorkspaceFile[]): void {
  const fresh = files.filter((file) => file.kind === 'script' && !recorded.has(file));
  if (fresh.length > 1) prefetch(fresh.map(({ path, text }) => ({ file: path, text })));
}

/** `undefined` if the file does not parse. */
export const recordOfFile = memo((file: WorkspaceFile): FileRecord | undefined => {
  const { path, kind, text } = file;
  recorded.add(file);
  const isTyped = /\.(gts|astro)$/i.test(path) || /<script\b[^>]*\blang=["']?t/.test(text);
  const filename = kind === 'script' ? path : `${path}.${/\blang=["']?tsx/.test(text) ? 'tsx' : isTyped ? 'ts' : 'js'}`;
  const code = parse(filename, kind === 'script' ? text : split(path, text).code, { isReadInFull: true });
  if (!code) return undefined;
  const source = createSource({
    code: code as never,
    offset: code.offset,
    filename,
    settings: readSettings({}),
    file: undefined,
  });
  return recordOfSource(source, path, text);
});

/** The record of a tree that is at hand, such as the linted file's. */
export function recordOfSource(source: Source, file: string, text: string): FileRecord {
  const speller = new Speller(source, file);
  const { ast } = source.code;
  const { shapes, uses, literals, keys, constructed, unnamed, templates } = new Recorder(speller).found;
  const lists = { uses, keys, unnamed };

  for (const { node, inside } of templates) {
    const host: Term = inside ? { is: 'object', shape: inside, isExact: true } : UNKNOWN;
    const variable = (name: string): Term => ({ is: 'member', of: host, name });
    const at = node.range[0] - source.offset;
    addTemplate(lists, { text: source.code.getText(node), at, isComponent: false, host, inside: undefined, variable });
  }
  const kind = kindOf(file);
  if (kind === 'component' || kind === 'markup') {
    const isComponent = kind === 'component';
    const host: Term = isComponent ? UNKNOWN : { is: 'host', file };
    const variable = (name: string): Term =>
      isComponent ? speller.named(name, ast) : { is: 'member', of: host, name };
    addTemplate(lists, { text: split(file, text).template, at: 0, isComponent, host, inside: undefined, variable });
  }

  return {
    file,
    exports: scopeOf(speller, ast),
    globals: globalsOf(speller),
    shapes,
    uses,
    literals,
    keys,
    constructed,
    unnamed,
  };
}
