// What the three shape rules say of a member's uses, and the edits that follow from it.
import type { TSESLint } from '@typescript-eslint/utils';
import { habitsOf } from './checks/notifications/omissions.js';
import { isRecord } from './checks/shape/data.js';
import { audienceOf, changersOf, mayBeWrittenOutside, writersOf } from './uses/evidence.js';
import { exposureOf } from './uses/exposure.js';
import { encapsulate, hideBehindGetter, restrictAccess } from './fixes/encapsulate.js';
import { mayBeWrittenUnnamed } from './fixes/proof/read-only.js';
import { addReadonly } from './fixes/readonly-modifier.js';
import type { Field, Member } from './model/members.js';
import { isTypeScript } from './model/source.js';
import { usesOf, type Sighting, type Uses } from './uses/index.js';
import { isPublished } from './uses/published.js';
import { fixOrSuggestion, suggestion } from './wording.js';

export const FIELD_EDITS = {
  addReadonly: 'Add `{{modifier}}`.',
  addReadonlyUnchecked: 'Add `{{modifier}}`, although {{place}} could not be checked for writes.',
  restrictAccess: 'Make it `{{modifier}}`.',
};

const COST_OF_HIDING =
  '`JSON.stringify` and spread will no longer give it under this name, and a `#private` field throws behind a proxy.';

export const ACCESSOR_EDITS = {
  addGetter: `Make it private, behind a getter. ${COST_OF_HIDING}`,
  encapsulate: `Make it private, behind a getter and a setter. ${COST_OF_HIDING}`,
};

interface Wording<MessageId extends string> {
  /** Goes on from the member's description, as in `, written from …`. Empty if nothing is known. */
  readonly evidence: string;
  readonly advice: string;
  readonly fix?: TSESLint.ReportFixFunction | null;
  readonly suggest: TSESLint.SuggestionReportDescriptor<MessageId>[];
}

const HIDING = {
  plain: 'it private behind an accessor',
  static: 'it private behind methods',
  copied: 'it private behind an accessor and add it by name where the object is copied or serialised',
  proxied: 'an accessor over a `_private` field, since a `#private` one throws behind the proxy',
};

/** A field that holds a collection gets no accessor, which would only hand the collection out. */
export function wordField(field: Field, isCollection: true): Wording<keyof typeof FIELD_EDITS>;
export function wordField(
  field: Field,
  isCollection: boolean,
): Wording<keyof typeof FIELD_EDITS | keyof typeof ACCESSOR_EDITS>;
export function wordField(field: Field, isCollection: boolean): Wording<string> {
  const { member } = field;
  const { owner } = member;
  const uses = usesOf(member);
  const mark = isTypeScript(owner.source) ? 'readonly' : '@readonly';
  const hiding = HIDING[owner.isStatic ? 'static' : (exposureOf(owner) ?? 'plain')];
  const general = isCollection
    ? 'Make it read-only and refill it, or give it a readonly collection type.'
    : `Make ${hiding}.`;
  if (!uses) return { evidence: '', advice: general, suggest: [] };
  const hasAccessors = !isCollection && suitsAccessors(field);

  const writers = writersOf(uses);
  if (writers.some(({ from }) => from === 'outside')) {
    const suggest = suggestion('encapsulate', hasAccessors ? encapsulate(field, uses) : undefined);
    return { evidence: `, written from ${cite(uses, writers)}`, advice: 'Give those callers a method.', suggest };
  }

  const proposal = addReadonly(field, uses);
  const isReassigned = uses.has('writes', uses.reassigns);
  const changed = isCollection ? evidenceOfChanges(member) : '';
  const isWhole = (): boolean => !mayBeWrittenUnnamed(uses) && uses.gap === undefined;
  if (!isReassigned) {
    const { gap } = uses;
    const place = gap ? `\`${uses.spell(gap)}\`` : 'other files';
    const edits = fixOrSuggestion(gap === undefined ? 'addReadonly' : 'addReadonlyUnchecked', proposal, {
      modifier: mark,
      place,
    });
    if (!isWhole()) return { evidence: changed, advice: `Mark it \`${mark}\` if it never changes.`, ...edits };
    const evidence = `, never reassigned${scopeOf(member)}${changed && `, but${changed.slice(1)}`}`;
    return { evidence, advice: `Mark it \`${mark}\`.`, ...edits };
  }

  const audience = audienceOf(uses);
  if (audience !== 'outside' && isWhole()) {
    const access = audience === 'class' ? 'private' : 'protected';
    const modifier = isTypeScript(owner.source) ? access : `@${access}`;
    const edit = restrictAccess(field, uses, access);
    const users = audience === 'class' ? 'this class' : 'this class and its subclasses';
    const evidence = `, used only in ${users}${scopeOf(member, ' as far as this workspace shows')}`;
    return {
      evidence,
      advice: edit ? `Make it \`${modifier}\`.` : general,
      suggest: suggestion('restrictAccess', edit, { modifier }),
    };
  }
  if (writers.length > 0) return { evidence: `, written from ${cite(uses, writers)}`, advice: general, suggest: [] };
  if (changed) return { evidence: changed, advice: 'Make it private, and give those callers a method.', suggest: [] };
  if (mayBeWrittenOutside(uses) || !isWhole()) return { evidence: '', advice: general, suggest: [] };
  const edit = hasAccessors ? hideBehindGetter(field, uses) : undefined;
  return {
    evidence: `, written only by this class${scopeOf(member, ' as far as this workspace shows')}`,
    advice: edit ? 'Make it private, and give its readers a getter.' : general,
    suggest: uses.gap === undefined ? suggestion('addGetter', edit) : [],
  };
}

/** As `, changed from …`, or empty. */
function evidenceOfChanges(member: Member): string {
  const uses = usesOf(member);
  return uses && changersOf(uses).length > 0 ? `, changed from ${cite(uses, changersOf(uses))}` : '';
}

/** A sentence on who changes the collection that a member gives, with a space before it. Empty if that is not known. */
export function sentenceOnChanges(member: Member, hasEdit: boolean): string {
  const uses = usesOf(member);
  if (uses && changersOf(uses).length > 0)
    return ` It is changed from ${cite(uses, changersOf(uses))}, so give those callers a method first.`;
  return uses && hasEdit && uses.gap === undefined ? ` No caller changes it${scopeOf(member)}.` : '';
}

/** The same for those who call a setter. */
export function sentenceOnWrites(member: Member): string {
  const uses = usesOf(member);
  if (!uses) return '';
  if (writersOf(uses).length > 0) return ` It is written from ${cite(uses, writersOf(uses))}.`;
  const isUnused = !mayBeWrittenOutside(uses) && !mayBeWrittenUnnamed(uses) && uses.gap === undefined;
  return isUnused ? ` No caller assigns it${scopeOf(member)}.` : '';
}

function cite(uses: Uses, sites: readonly Sighting[]): string {
  const [first, ...others] = new Set(sites.map(({ file, use }) => uses.spell(file.path, use.at)));
  const count = `${uses.gap === undefined ? '' : 'at least '}${others.length}`;
  return `\`${first}\`${others.length === 0 ? '' : ` and ${count} other ${others.length === 1 ? 'place' : 'places'}`}`;
}

function scopeOf({ owner }: Member, words = ' in this workspace'): string {
  return isPublished(owner) ? words : '';
}

/** Whether a private field keeps the object working, and would satisfy the rules on static getters and notifications. */
function suitsAccessors({ kind, member: { owner } }: Field): boolean {
  if (kind !== 'field' || owner.isStatic || isRecord(owner) || exposureOf(owner)) return false;
  return habitsOf(owner).length === 0;
}
