// Who uses a member, anywhere in the workspace. The answer words a report and proves its fix, and never decides on one.
import path from 'node:path';
import { MAX_UNRELATED_FILES } from '../knowledge/limits.js';
import { memo } from '../memo.js';
import type { Member, Owner } from '../model/members.js';
import { expectRecordsOf } from '../model/records/index.js';
import type { FileRecord, Use } from '../model/records/record.js';
import type { Shape, Term } from '../model/records/terms.js';
import type { WorkspaceFile } from '../project/workspace/index.js';
import { candidatesFor, type Search } from './candidates.js';
import { familyOf, type Family, type Relation } from './family.js';
import { checkedRelation, isCheckedReading } from './program.js';
import { standpointOf, type Standpoint } from './workspace-index.js';

export interface Sighting {
  readonly use: Use;
  readonly file: WorkspaceFile;
  /** The receiver is known to be the member's class. Otherwise it only may be. */
  readonly isCertain: boolean;
  /** In a `subclass` it is reached through `this`. */
  readonly from: 'class' | 'subclass' | 'outside';
}

export class Uses {
  readonly member: Member;
  readonly standpoint: Standpoint;
  /** The member's class or interface, by its instance side. */
  readonly head: Shape;
  readonly family: Family;
  readonly #files = new Map<Search, readonly WorkspaceFile[]>();
  #gap: string | undefined;

  constructor(member: Member, head: Shape) {
    this.member = member;
    this.standpoint = standpointOf(member.owner.source);
    this.head = head;
    this.family = familyOf(this.standpoint.index, head);
  }

  /** Why the searches so far may have missed a use: a file that could not be read, or `''` for any other cause. */
  get gap(): string | undefined {
    const { record, gap } = this.standpoint;
    // The uses of a symbol or a number are not indexed.
    if (/^[[\d]/.test(this.member.name)) return '';
    return isSealed(record) ? undefined : (gap ?? this.family.gap ?? this.#gap);
  }

  /** The records of the files that bear on a search, those that know the class first. They are parsed one by one. */
  *records(search: Search): Generator<readonly [FileRecord, WorkspaceFile]> {
    const { index } = this.standpoint;
    if (!this.#files.has(search)) this.#files.set(search, this.#filesFor(search));
    for (const file of this.#files.get(search) ?? []) {
      const record = index.recordOf(file);
      if (record) yield [record, file];
      else this.#gap ??= file.path;
    }
  }

  #filesFor(search: Search): WorkspaceFile[] {
    const { index, record, file: own } = this.standpoint;
    const { name } = this.member;
    // Only a template can reach into a module that exports nothing.
    const counts = (file: WorkspaceFile): boolean => file !== own && (file.kind !== 'script' || !isSealed(record));
    const { all, bearingOn } = candidatesFor(index, name);
    const unrelated: WorkspaceFile[] = [];
    for (const file of bearingOn(search, this.family.bindsThis())) {
      if (this.family.files.has(file) || !counts(file)) continue;
      if (unrelated.push(file) <= MAX_UNRELATED_FILES) continue;
      this.#gap ??= '';
      unrelated.length = 0;
      break;
    }
    // Other searches mostly stop at one of the first files.
    if (search === 'writes') expectRecordsOf(unrelated);
    return [own, ...all.filter((file) => this.family.files.has(file) && counts(file)), ...unrelated];
  }

  /** The certain and the possible uses that pass a test. */
  *sites(search: Search, test: (use: Use) => boolean): Generator<Sighting> {
    const { member } = this;
    for (const [record, file] of this.records(search)) {
      for (const use of record.uses.get(member.name) ?? []) {
        const written = test(use) ? this.relationOf(use.receiver, member.name) : 'none';
        const relation = written === 'possible' ? (checkedRelation(member, file, use) ?? written) : written;
        if (relation !== 'none') yield { use, file, isCertain: relation === 'certain', from: this.#placeOf(use) };
      }
    }
  }

  has(search: Search, test: (use: Use) => boolean, where: (site: Sighting) => boolean = () => true): boolean {
    for (const site of this.sites(search, test)) if (where(site)) return true;
    return false;
  }

  /** Whether a use gives the member a new value where `readonly` would not allow it. */
  readonly reassigns = ({ kind, inside }: Use): boolean =>
    kind === 'write' || kind === 'delete' || (kind === 'initialise' && inside !== this.head);

  relationOf(receiver: Term, name?: string): Relation {
    return this.family.relationOf(receiver, this.member.owner.isStatic, name);
  }

  /** Whether a read would compile, and mean the same, if it gave a read-only collection. */
  onlyLooks({ use, file }: Sighting): boolean {
    const { fate } = use;
    if (fate === 'looked at' || fate === 'changed') return fate === 'looked at';
    const { resolver } = this.standpoint.index;
    const accepts = ({ callee, position }: { callee: Term; position: number }): boolean =>
      resolver.valuesOf(callee).every((fn) => {
        const parameter = fn.is === 'function' && !fn.narrows ? fn.parameters[position] : undefined;
        return !!parameter && resolver.valuesOf(parameter).every((type) => type.is === 'container' && type.isReadonly);
      });
    return (fate !== 'handed on' && fate.every(accepts)) || isCheckedReading(this.member, file, use);
  }

  /** As `src/hud.ts:41`, from the root of the workspace. */
  spell(file: string, at?: number): string {
    const { index } = this.standpoint;
    const name = path.relative(index.workspace?.root ?? path.dirname(file), file).replaceAll(path.sep, '/');
    const found = index.file(file);
    return found && at !== undefined ? `${name}:${lineAt(found, at)}` : name;
  }

  #placeOf({ inside, receiver }: Use): Sighting['from'] {
    if (inside === this.head) return 'class';
    const isSelf = receiver.is === 'object' && (receiver.shape === inside || receiver.shape.otherSide === inside);
    return isSelf && this.family.shapes.has(inside as Shape) ? 'subclass' : 'outside';
  }
}

const lineBreaksOf = memo(({ text }: WorkspaceFile) =>
  Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), ({ index }) => index),
);

function lineAt(file: WorkspaceFile, at: number): number {
  const breaks = lineBreaksOf(file);
  let [low, high] = [0, breaks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((breaks[middle] ?? at) < at) low = middle + 1;
    else high = middle;
  }
  return low + 1;
}

/** Whether a file is a module that gives other files nothing. */
function isSealed({ exports, globals }: FileRecord): boolean {
  return exports.names.size + globals.size === 0;
}

/** The shape of a class or an interface of the linted file. */
export function shapeOf({ source, node }: Owner): Shape | undefined {
  const at = 'body' in node && node.body && 'range' in node.body ? node.body.range[0] : -1;
  return shapesByPosition(standpointOf(source).record).get(at);
}

const shapesByPosition = memo(
  ({ shapes }: FileRecord) =>
    new Map(shapes.filter(({ kind }) => kind !== 'statics').map((shape) => [shape.at, shape])),
);

/** `undefined` in a file whose syntax is not understood. */
export const usesOf = memo((member: Member): Uses | undefined => {
  const head = shapeOf(member.owner);
  return head && new Uses(member, head);
});
