// Whether a class may have users outside the workspace.
import { MAX_RELATED_BYTES } from '../knowledge/limits.js';
import { addNew, memo, memoOfPair } from '../memo.js';
import type { Owner } from '../model/members.js';
import type { FileRecord } from '../model/records/record.js';
import type { Shape, Term } from '../model/records/terms.js';
import { isTypeScript } from '../model/source.js';
import type { WorkspaceFile } from '../project/workspace/index.js';
import { packageAt, type Package } from '../project/workspace/packages.js';
import { instanceSideOf } from './family.js';
import { shapeOf } from './index.js';
import { Mentions } from './mentions.js';
import { emitsNoDeclarations } from './program.js';
import { standpointOf, type WorkspaceIndex } from './workspace-index.js';

export const isPublished = memo((owner: Owner): boolean => {
  const { index, record, home } = standpointOf(owner.source);
  const shape = shapeOf(owner);
  const found = index.workspace && home !== undefined ? packageAt(index.workspace, home) : undefined;
  if (found?.isPrivate || (!found?.hasEntryPoints && emitsNoDeclarations(owner.source))) return false;
  if (!shape) return true;
  // Any page may load a script of JavaScript, and use its globals.
  if (record.globals.has(shape.name ?? '') && !isTypeScript(owner.source)) return true;
  if (exportedBy(index, record)?.has(shape) === false) return false;
  const entries = found && entryPointsOf(index, found);
  if (!found || !entries) return true;
  // Most classes of a library are exported by name, which takes few files to see.
  return isExportedByName(index, entries, record, shape) || (publishedBy(index, found)?.has(shape) ?? true);
});

/** `undefined` if they cannot all be worked out. */
const entryPointsOf = memoOfPair((index: WorkspaceIndex, { hasEntryPoints, sources }: Package): Term[] | undefined => {
  if (!hasEntryPoints || [...sources.values()].some((files) => files.length === 0)) return undefined;
  const files = [...new Set([...sources.values()].flat())].map(({ path }) => index.file(path) as WorkspaceFile);
  if (files.reduce((size, { text }) => size + text.length, 0) > MAX_RELATED_BYTES) return undefined;
  const records = files.map((file) => index.recordOf(file));
  return records.every((record) => !!record) ? records.flatMap(namespaceOf) : undefined;
});

function namespaceOf({ exports, globals }: FileRecord): Term[] {
  return [{ is: 'named', scope: exports }, ...globals.values()];
}

function isExportedByName(
  { resolver }: WorkspaceIndex,
  entries: readonly Term[],
  record: FileRecord,
  shape: Shape,
): boolean {
  const isIt = (term: Term): boolean =>
    resolver.valuesOf(term).some((each) => each.is === 'object' && each.shape === shape.otherSide);
  const names = [...record.exports.names].flatMap(([name, term]) => (isIt(term) ? [name, shape.name ?? name] : []));
  return names.some((name) => entries.some((of) => isIt({ is: 'member', of, name })));
}

const publishedBy = memoOfPair((index: WorkspaceIndex, found: Package) =>
  reachedFrom(index, entryPointsOf(index, found) ?? []),
);

/** The classes of one file that leave it, as an export or through one. */
const exportedBy = memoOfPair((index: WorkspaceIndex, record: FileRecord) =>
  reachedFrom(index, [...record.exports.names.values()], record.file),
);

/** The shapes that some terms are, inherit from or hand out, at any distance. `undefined` if that is too much to read. */
function reachedFrom(index: WorkspaceIndex, terms: readonly Term[], within?: string): Set<Shape> | undefined {
  const mentions = new Mentions(index.resolver, { withParameters: true });
  const reached = new Set<Shape>();
  const files = new Set<string>();
  let size = 0;
  for (let pending = terms; pending.length > 0;) {
    const found = [...mentions.in(pending)].filter((each) => typeof each !== 'string').map(instanceSideOf);
    const shapes = found.filter((each) => (within ?? each.file) === each.file && addNew(reached, each));
    for (const { file } of shapes) if (addNew(files, file)) size += index.file(file)?.text.length ?? 0;
    if (size > MAX_RELATED_BYTES) return undefined;
    pending = shapes.flatMap((shape) => [shape, shape.otherSide].flatMap((side) => (side ? handedOutBy(side) : [])));
  }
  return reached;
}

function handedOutBy({ bases, entries }: Shape): Term[] {
  return [...bases, ...[...entries.values()].flatMap(({ access, type }) => (access === 'private' ? [] : type))];
}
