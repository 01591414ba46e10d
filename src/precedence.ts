// Which finding is reported where two rules name one cause.
import { restoringWritesOf } from './checks/getters/results.js';
import { isUnder, type Event, type Guard } from './flow/guards.js';
import type { Write } from './flow/writes.js';
import { isImplemented } from './model/file.js';
import type { Accessor, Field } from './model/members.js';

/** What a finding is about. Only findings with the same subject compete. */
export interface Cause {
  /** An accessor, a member or a name. */
  readonly subject: object;
  /** The part of the subject that is at fault. */
  readonly part?: object;
  /** What the accessor should not do. */
  readonly event?: Event;
  readonly write?: Write | undefined;
  /** The branch that runs too often. */
  readonly branch?: Guard;
  /** The name may well be meant. */
  readonly isAlias?: boolean;
}

/** A rule, and the messages of it that a row is about: all, if it lists none. */
type Side = readonly [rule: string, ...messageIds: string[]];

interface Row {
  readonly winner: Side;
  readonly losers: readonly Side[];
  /** What the two must have in common, besides their subject. */
  readonly when?: (winner: Cause, loser: Cause) => boolean;
  readonly because: string;
}

const BROKEN_ROUND_TRIP: Side = [
  'matching-backing-field',
  'callsItself',
  'comparesWrongField',
  'copiesSibling',
  'differentFields',
  'dropsValue',
  'getsInsteadOfSets',
  'ignoresValue',
  'misnamed',
  'neverWritten',
  'writesWrongField',
  'writesWrongKey',
];
const EFFECTS: Side = ['no-getter-side-effects', 'writes', 'reorders', 'advances', 'calls'];
const NEW_ARRAY: Side = ['no-array-returning-properties', 'fresh'];

const isSamePart = (winner: Cause, loser: Cause): boolean => winner.part === loser.part;

/** No rule comes before itself, however many rows apart, so each chain of findings that give way ends in a report. */
export const PRECEDENCE: readonly Row[] = [
  {
    winner: ['no-broken-cache'],
    losers: [EFFECTS, ['no-expensive-getters'], ['no-nondeterministic-getters']],
    when: ({ branch }, { event }) => !!branch && !!event && isUnder(event, branch),
    because: 'It happens on each read only because the cache does not work.',
  },
  {
    winner: ['no-broken-cache'],
    losers: [NEW_ARRAY],
    because: 'The array is new because its cache does not work.',
  },
  {
    winner: ['matching-backing-field', 'callsItself'],
    losers: [EFFECTS],
    when: ({ subject }, { write }) => write?.place.path[0] === (subject as Accessor).member.name,
    because: 'The getter of `rows` never gets as far as the `push` in `this.rows.push(row)`.',
  },
  {
    winner: ['no-getter-side-effects', 'writes'],
    losers: [NEW_ARRAY],
    when: ({ subject, write }) => isRestoring(subject as Accessor, write),
    because: 'A getter that stores a new array on each read needs a cache, which cures both.',
  },
  {
    winner: EFFECTS,
    losers: [['no-expensive-getters']],
    when: isSamePart,
    because: 'What a call changes matters more than what it costs.',
  },
  {
    winner: ['no-unstable-bindings'],
    losers: [NEW_ARRAY],
    because: 'It says what the new array does to the page.',
  },
  {
    winner: NEW_ARRAY,
    losers: [['no-expensive-getters', 'sort', 'nestedLoop'], ['no-conversion-getters']],
    because: 'Storing the array, or making the getter a method, answers both.',
  },
  {
    winner: ['no-expensive-getters', 'io', 'promise', 'clone'],
    losers: [['no-conversion-getters']],
    because: 'It asks for a method too, and says why.',
  },
  {
    winner: ['readonly-collection-properties', 'replaceableSetter'],
    losers: [['no-array-returning-properties', 'mutable']],
    because: 'One readonly type answers both.',
  },
  {
    winner: ['no-partial-accessor-override'],
    losers: [['matching-backing-field', 'dropsValue', 'misnamed']],
    because: 'Until the getter is back, nothing could read the value.',
  },
  {
    winner: ['no-partial-accessor-override'],
    losers: [['no-shadowed-accessors', 'noSetter']],
    because: 'The assignment fails because the override dropped the setter.',
  },
  {
    winner: BROKEN_ROUND_TRIP,
    losers: [['no-stale-cache']],
    because: 'What a setter should update is not known until it stores into the right place.',
  },
  {
    winner: BROKEN_ROUND_TRIP,
    losers: [['notify-name-matches-setter']],
    when: isSamePart,
    because: 'Where the name is also the key that is stored, a wrong one is first of all a wrong store.',
  },
  {
    winner: ['matching-backing-field', 'misnamed'],
    losers: [['notify-name-matches-setter']],
    because: 'The name that is wrong is that of the setter.',
  },
  {
    winner: ['matching-backing-field', 'writesWrongField'],
    losers: [['notify-name-matches-setter']],
    when: (_, { isAlias = false }) => isAlias,
    because: 'The setter announces the property whose field it stores into by mistake.',
  },
  {
    winner: ['notify-name-matches-setter'],
    losers: [['no-unknown-property-names']],
    when: ({ isAlias }) => !isAlias,
    because: 'The setter that calls a helper shows which name is meant.',
  },
  {
    winner: ['notify-order', 'newValueAsOld'],
    losers: [['no-faulty-setter-guards', 'comparesAfterStore', 'oldAfterStore']],
    because: 'It says what the late read does to the notification.',
  },
  {
    winner: ['require-notify'],
    losers: [['no-stale-cache', 'skipsRender']],
    because: 'The missing notification is the missing update.',
  },
  {
    winner: ['require-setter-cleanup'],
    losers: [['idempotent-setters', 'subscribes']],
    when: isSamePart,
    because: 'It says which value keeps the listener.',
  },
];

function isRestoring(getter: Accessor, write: Write | undefined): boolean {
  return isImplemented(getter) && restoringWritesOf(getter).some(({ node }) => node === write?.node);
}

export interface Finding {
  readonly messageId: string;
  readonly causes?: readonly Cause[];
}

/** The findings that a rule makes on a subject, as it is configured for the file, each with one of its causes. */
export type Rivals = (rule: string, subject: object) => readonly { messageId: string; cause: Cause }[];

export function givesWay(rule: string, { messageId, causes = [] }: Finding, rivalsOf: Rivals): boolean {
  const rows = PRECEDENCE.filter(({ losers }) => losers.some((side) => side[0] === rule && lists(side, messageId)));
  return rows.some(({ winner, when = () => true }) =>
    causes.some((cause) =>
      rivalsOf(winner[0], cause.subject).some((rival) => lists(winner, rival.messageId) && when(rival.cause, cause)),
    ),
  );
}

function lists(side: Side, messageId: string): boolean {
  return side.length === 1 || side.includes(messageId);
}

/** A design that one rule may lead to, and another may be configured to oppose. */
export type Design =
  | { readonly kind: 'sortOnRead' }
  | { readonly kind: 'newArray'; readonly getter: Accessor; readonly isSorted: boolean }
  | { readonly kind: 'collectionField'; readonly field: Field };
