// What a file does with a string, wherever it stands.
import type { TSESTree } from '@typescript-eslint/utils';
import { KEYED_READS, TRACKER } from '../../knowledge/notifiers.js';
import { memo } from '../../memo.js';
import { lastName, stringValue, type Node } from '../../model/ast.js';
import { occurrencesIn } from '../../model/occurrences.js';
import type { Source } from '../../model/source.js';
import { expectedLiterals } from '../../types/index.js';
import { announcementOf } from './announcements.js';
import { frameAround, type Site } from '../frames.js';

/** The keys that the file reads from a keyed store or tracks, which need be no members. */
export const keysReadIn = memo((source: Source): ReadonlySet<string | undefined> => {
  const { calls } = occurrencesIn(source);
  const reads = [...KEYED_READS.keys(), 'get'].flatMap((name) => calls.get(name) ?? []);
  const tracks = (calls.get(TRACKER.method) ?? []).filter(
    ({ arguments: [object] }) => object?.type === 'ThisExpression',
  );
  const keys = [...reads.map((call) => call.arguments[0]), ...tracks.map((call) => call.arguments[1])];
  return new Set(keys.map((key) => key && stringValue(key)));
});

/** The literal types that list a text, each as all of its strings. */
export function literalTypesWith(source: Source, text: string, at: Node): string[][] {
  const written = (occurrencesIn(source).strings.get(text) ?? []).flatMap(({ parent }) => {
    if (parent?.type !== 'TSLiteralType') return [];
    const members = parent.parent.type === 'TSUnionType' ? parent.parent.types : [parent];
    return [members.flatMap((each) => (each.type === 'TSLiteralType' ? (stringValue(each.literal) ?? []) : []))];
  });
  return [...written, expectedLiterals(source, at)].filter((texts) => texts.includes(text));
}

/** The same for the text that a site gives. */
export function literalTypesAt(source: Source, site: Site & { readonly text: string }): string[][] {
  return literalTypesWith(source, site.text, site.node);
}

/** Whether the file gives a text to a method or a function of some name. */
export function isPassedTo(source: Source, text: string, callee: string): boolean {
  return callsGiven(source, text).some((call) => lastName(call.callee) === callee);
}

export function isAnnouncedIn(source: Source, text: string): boolean {
  return callsGiven(source, text).some((call) => {
    const frame = frameAround(source, call);
    return frame && announcementOf(call, frame);
  });
}

function callsGiven(source: Source, text: string): TSESTree.CallExpression[] {
  const strings = occurrencesIn(source).strings.get(text) ?? [];
  return strings.flatMap(({ parent }) => (parent?.type === 'CallExpression' ? parent : []));
}
